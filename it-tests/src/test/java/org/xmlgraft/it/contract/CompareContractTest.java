package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Comparison;
import org.xmlgraft.compare.Difference;
import org.xmlgraft.event.Loss;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.xpath.XmlPath;

/** Every model's trees compare with text and with every other model's. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class CompareContractTest {
  private static final String ORDER =
      "<!--c--><o xmlns='urn:o' xmlns:t='urn:t' z='1' t:a='2'>\n"
          + "<i>a<![CDATA[<]]></i>\n<i n='%s'><?p d?></i></o>";

  @Parameter TestModel model;

  @Test
  void findsTheOneEditAgainstEveryModel() {
    Object tree = model.parse(ORDER.formatted("old"));
    for (TestModel other : TestModel.all()) {
      assertEquals(List.of(), Xml.compare(tree, other.parse(ORDER.formatted("old"))).differences());
      assertEquals(
          List.of("/o/i[2]/@n: expected attribute \"old\" but was \"new\""),
          descriptions(Xml.compare(tree, other.parse(ORDER.formatted("new")))));
    }
  }

  @Test
  void strictSeesJustTheFormThatTheModelLoses() {
    String text = ORDER.formatted("");
    assertEquals(
        model.keeps(Loss.Kind.ATTRIBUTE_ORDER) ? List.of() : List.of(Aspect.ATTRIBUTE_ORDER),
        Xml.compare(text, model.parse(text), CompareOptions.strict()).differences().stream()
            .map(Difference::aspect)
            .toList());
  }

  @Test
  void aDifferenceGivesTheModelsOwnNode() {
    Object tree = model.parse("<o><i n='1'>a</i><x/></o>");
    CompareOptions heldBack = CompareOptions.defaults().ignoringPaths("o[absent]");
    for (CompareOptions options : List.of(CompareOptions.defaults(), heldBack)) {
      List<Difference> differences =
          Xml.compare("<o><i n='1'>b</i></o>", tree, options).differences();
      Object text = model.childNodes(model.element(tree, "i").node()).get(0);
      assertEquals(
          List.of(Optional.of(text), Optional.of(model.element(tree, "x").node())),
          differences.stream().map(each -> each.actual().node()).toList());
      assertEquals(Optional.empty(), differences.get(0).expected().node());
    }
    Difference attribute = Xml.compare(tree, "<o><i n='2'>a</i><x/></o>").differences().get(0);
    Object node = attribute.expected().node().orElseThrow();
    assertEquals("1", XmlPath.of(".").string(node));
  }

  @Test
  void fragmentsAreComparedNodeByNode() {
    Object item = model.element(model.parse("<o>Hi <b>x</b><c/></o>"), "o").node();
    XmlSource content = Xml.from(item).children();
    assertEquals(
        List.of(), descriptions(Xml.compare(Xml.parseFragment("Hi <b>x</b><c/>"), content)));
    assertEquals(
        List.of("/text(): expected text \"Ho \" but was \"Hi \"", "/c: unexpected element <c/>"),
        descriptions(Xml.compare(Xml.parseFragment("Ho <b>x</b>"), content)));
    CompareOptions anyOrder = CompareOptions.defaults().ignoringElementOrder();
    assertEquals(
        List.of(),
        descriptions(Xml.compare(Xml.parseFragment("Hi <c/><b>x</b>"), content, anyOrder)));
    CompareOptions unindented = CompareOptions.defaults().ignoringIndentation();
    assertEquals(
        List.of(),
        descriptions(
            Xml.compare(model.parse("<!--c--><b/>"), Xml.parseFragment("\n<b/> "), unindented)));
    assertFalse(Xml.compare("<b>x</b>", content).isSame());
  }

  @Test
  void anElementIsComparedWithTheRootOfADocument() {
    Object item = model.element(model.parse(ORDER.formatted("")), "i").node();
    assertEquals(List.of(), Xml.compare("<!--c--><i xmlns='urn:o'>a&lt;</i>", item).differences());
    assertFalse(Xml.compare("<i>a&lt;</i>", item).isSame());
  }

  @Test
  void aTreeWithLocationsGivesItsLines() {
    Object located = model.document(Xml.parse(ORDER.formatted("old")).withLocations());
    Difference difference = Xml.compare(located, ORDER.formatted("new")).differences().get(0);
    assertEquals(3, difference.expected().location().line());
    assertEquals(3, difference.actual().location().line());
  }

  @Test
  void prefixesCountOnlyWhenStrict() {
    assertEquals(List.of(), compareCase("prefix-only", CompareOptions.defaults()).differences());
    assertFalse(compareCase("prefix-only", CompareOptions.strict()).isSame());
  }

  @Test
  void anUnusedDeclarationIsOneDifferenceWhenStrict() {
    assertTrue(compareCase("unused-declaration", CompareOptions.defaults()).isSame());
    assertEquals(
        List.of("/kit/namespace::old: unexpected namespace declaration \"urn:example:leftover\""),
        descriptions(compareCase("unused-declaration", CompareOptions.strict())));
  }

  @Test
  void oneOptionIgnoresTheOrderOfElements() {
    CompareOptions options = CompareOptions.defaults();
    assertEquals(1, compareCase("element-order", options).differences().size());
    assertTrue(compareCase("element-order", options.ignoringElementOrder()).isSame());
  }

  @Test
  void comparesADeepDocumentOnASmallStack() throws Exception {
    Path file = TestFiles.caseFile("deep-nesting.xml");
    FutureTask<Comparison> task =
        new FutureTask<>(() -> Xml.compare(file.toFile(), model.document(Xml.read(file))));
    new Thread(null, task, "small stack", 256 * 1024).start();
    assertTrue(task.get().isSame());
  }

  private Comparison compareCase(String name, CompareOptions options) {
    Object tree = model.document(Xml.read(TestFiles.caseFile(name + ".a.xml")));
    return Xml.compare(tree, TestFiles.caseFile(name + ".b.xml"), options);
  }

  private static List<String> descriptions(Comparison comparison) {
    return comparison.differences().stream().map(Difference::description).toList();
  }
}
