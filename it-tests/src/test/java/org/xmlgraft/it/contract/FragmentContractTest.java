package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.filter.Stripper;
import org.xmlgraft.it.support.Item;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.tree.LinkedNode;
import org.xmlgraft.tree.TreeNode;
import org.xmlgraft.write.WriteOptions;

/** Sequences of nodes, into and out of every model. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class FragmentContractTest {
  private static final String MIXED = "Hi <b n='1'>x</b><![CDATA[c]]><!--d--><?e f?><g/> end";
  private static final String OUTLINE =
      "\"Hi \"<b @n=1>\"x\"</>[\"c\"]<!--d--><?e f?><g></>\" end\"";

  @Parameter TestModel model;

  @Test
  void buildsAListOfNodesThatHaveNoParent() {
    for (XmlSource source : sourcesOf(MIXED)) {
      List<?> nodes = source.toNodes(nodeType());
      assertEquals(OUTLINE, nodes.stream().map(model::outline).collect(Collectors.joining()));
      assertTrue(Xml.compare(source, nodes).isSame());
      XmlException placed =
          assertThrows(XmlException.class, () -> Xml.from(nodes.get(1)).sendTo(refusingText()));
      assertEquals("/b", placed.location().path());
    }
  }

  @Test
  void writesAFragment() {
    for (XmlSource source : sourcesOf(MIXED)) {
      assertEquals(MIXED.replace('\'', '"'), source.asString());
    }
    for (XmlSource source : sourcesOf("")) {
      assertEquals("", source.asString());
      assertEquals(List.of(), source.toNodes(nodeType()));
    }
  }

  @Test
  void sendsOneTextCommentOrInstruction() {
    assertEquals(
        List.of("a &lt; b", "<!--c-->", "<?p d?>"),
        childrenOf("a &lt; b<!--c--><?p d?>").stream()
            .map(node -> Xml.from(node).asString())
            .toList());
  }

  @Test
  void joinsTextThatAListPutsSideBySide() {
    List<?> nodes = childrenOf("a<x/>b");
    List<?> joined = Xml.from(List.of(nodes.get(0), nodes.get(2))).toNodes(nodeType());
    assertEquals(List.of("\"ab\""), joined.stream().map(model::outline).toList());
  }

  @Test
  void refusesAnAttributeAlone() {
    Object attribute = model.element(model.parse("<r a='1'/>"), "r").attribute("a").node();
    assertEquals(Kind.USAGE, assertRefused(() -> Xml.from(attribute), "Pass the element").kind());
    assertRefused(() -> Xml.from(List.of(attribute)), "Pass the element");
  }

  @Test
  void childrenTakeAlongNamespacesAndTheBaseUri() {
    String xml =
        "<!--out--><r xmlns='urn:d' xmlns:p='urn:p' xml:base='file:/a/'><p:x t='p:v'/><y xmlns=''/></r>";
    Object root = model.element(model.parse(xml), "r").node();
    for (XmlSource source :
        List.of(
            Xml.parse(xml).children(),
            Xml.from(root).children(),
            Xml.from(model.childNodes(root)))) {
      List<?> nodes = source.toNodes(model.elementType);
      assertEquals(
          List.of("<p:x{urn:p} xmlns=urn:d xmlns:p=urn:p @t=p:v></>", "<y xmlns:p=urn:p></>"),
          nodes.stream().map(model::outline).toList());
      assertEquals(Optional.of("file:/a/"), Xml.baseUriOf(nodes.get(1)));
    }
  }

  @Test
  void appendsUnderAParent() {
    for (XmlSource source : sourcesOf(MIXED)) {
      Object host = model.element(model.parse("<r><old/></r>"), "r").node();
      Object first = source.build(under(host));
      assertEquals("<r><old></>" + OUTLINE + "</>", model.outline(host));
      assertEquals(model.element(host, "b").node(), first);
    }
  }

  @Test
  void appendingOnlyTextGivesTheParent() {
    Object host = Xml.parse("<r/>").to(model.elementType);
    assertSame(host, Xml.parseFragment("just text").build(under(host)));
    assertEquals("<r>\"just text\"</>", model.outline(host));
  }

  @Test
  void appendsNothingIfTheFragmentFails() {
    Object host = Xml.parse("<r><old/></r>").to(model.elementType);
    Builder<?> builder = under(host);
    assertRefused(() -> Xml.parseFragment("a<b/>c<d>").build(builder));
    assertEquals("<r><old></></>", model.outline(host));
    Xml.parseFragment("<e/>").build(builder);
    assertEquals("<r><old></><e></></>", model.outline(host));
  }

  @Test
  void textIsReadInTheNamespacesOfItsParent() {
    Object pom = model.parse("<project xmlns='urn:pom' xmlns:x='urn:x'><dependencies/></project>");
    Object host = model.element(pom, "dependencies").node();
    Xml.parseFragment("<dependency x:a='1'/>").filter(ProxyReceiver::new).build(under(host));
    Xml.parseFragment("<x:b/>", Map.of("x", "urn:given")).build(under(host));
    Item added = model.element(pom, "dependency");
    assertEquals("urn:pom", added.uri());
    assertEquals("urn:x", added.attribute("x:a").uri());
    assertEquals(
        "<dependencies xmlns=\"urn:pom\" xmlns:x=\"urn:x\"><dependency x:a=\"1\"/>"
            + "<x:b xmlns:x=\"urn:given\"/></dependencies>",
        Xml.from(host).asString());
  }

  @Test
  void nodesOfATreeKeepTheirNamespacesUnderAParent() {
    Object host = Xml.parse("<r xmlns='urn:d'/>").to(model.elementType);
    Xml.from(childrenOf("<a/><b/>")).build(under(host));
    assertEquals(
        "<r xmlns=\"urn:d\"><a xmlns=\"\"/><b xmlns=\"\"/></r>", Xml.from(host).asString());
  }

  @Test
  void anElementDoesNotRepeatWhatItsParentDeclares() {
    String tag = "<r xmlns=\"urn:d\" xmlns:p=\"urn:p\">";
    Object host = Xml.parse(tag + "</r>").to(model.elementType);
    Object element = model.element(model.parse(tag + "<e xmlns:q='urn:q'/></r>"), "e").node();
    Xml.from(element).build(under(host));
    assertEquals(tag + "<e xmlns:q=\"urn:q\"/></r>", Xml.from(host).asString());
  }

  @Test
  void aTargetThatNeedsOneElementSaysSo() {
    for (Class<?> type : List.of(model.documentType, model.elementType)) {
      for (String xml : List.of("<a/><b/>", "<a/>text", "<!--only-->", "")) {
        for (XmlSource source : sourcesOf(xml)) {
          assertRefused(() -> source.to(type), "needs exactly one element", "toNodes");
        }
      }
    }
    for (XmlSource source : sourcesOf(" <a/><!--c--> ")) {
      assertEquals("<a></><!--c-->", model.outline(model.document(source)));
      assertEquals("<a></>", model.outline(source.to(model.elementType)));
    }
  }

  @Test
  void filtersSeeTheTopLevel() {
    for (XmlSource source : sourcesOf(" <a> </a> <a/>x<!--c-->y")) {
      assertEquals(
          "<a/><a/>xy", source.filter(CommentStripper.BOTH).filter(Stripper.all()).asString());
      assertEquals(
          "  x<!--c-->y", source.preview("a", model.elementType, a -> Optional.empty()).asString());
      try (Stream<?> records = source.stream("a", model.documentType)) {
        assertEquals(List.of("<a>\" \"</>", "<a></>"), records.map(model::outline).toList());
      }
    }
  }

  @Test
  void aRecordCanBeReplacedByAFragment() {
    XmlSource source = Xml.parse("<r xmlns='urn:d'><old>t<c/><c/></old></r>");
    assertEquals(
        "<r xmlns=\"urn:d\">t<c/><c/></r>",
        source
            .preview("old", model.elementType, old -> Optional.of(model.childNodes(old)))
            .asString(WriteOptions.defaults().withoutDeclaration())
            .strip());
    assertEquals(
        "<r xmlns=\"urn:d\"><a/>-<b/></r>",
        source
            .preview("old", model.elementType, old -> Optional.of(Xml.parseFragment("<a/>-<b/>")))
            .asString(WriteOptions.defaults().withoutDeclaration())
            .strip());
  }

  @Test
  void nodesRememberWhereTheyWereRead() {
    List<?> nodes = Xml.parseFragment("<a/>\n<b/><!--c-->").withLocations().toNodes(nodeType());
    List<?> copies = Xml.from(nodes).toNodes(nodeType());
    assertEquals(2, Xml.locationOf(copies.get(2)).orElseThrow().line());
    assertEquals(2, Xml.locationOf(copies.get(3)).orElseThrow().line());
  }

  @Test
  void aDocumentGivesItsChildren() {
    List<Loss> losses = new ArrayList<>();
    List<?> nodes = Xml.parse("<!DOCTYPE r><!--c--><r/>").onLoss(losses::add).toNodes(nodeType());
    assertEquals(List.of("<!--c-->", "<r></>"), nodes.stream().map(model::outline).toList());
    assertEquals(List.of(Loss.Kind.OUTSIDE_ROOT), losses.stream().map(Loss::kind).toList());
    assertRefused(() -> Xml.parse("<!--c--><r/>").toNodes(model.elementType), "for all nodes");
  }

  /** Returns the fragment as text, as a list of this model's nodes, and as an element's content. */
  private List<XmlSource> sourcesOf(String xml) {
    return List.of(
        Xml.parseFragment(xml),
        Xml.from(childrenOf(xml)),
        Xml.from(model.parse("<r>" + xml + "</r>")).children());
  }

  private List<?> childrenOf(String xml) {
    return model.childNodes(model.element(model.parse("<r>" + xml + "</r>"), "r").node());
  }

  private Builder<?> under(Object host) {
    Optional<Builder<?>> builder = model.builderUnder(host);
    Assumptions.assumeTrue(builder.isPresent(), "immutable");
    return builder.get();
  }

  private Class<?> nodeType() {
    return switch (model.name) {
      case "dom" -> org.w3c.dom.Node.class;
      case "jdom1" -> org.jdom.Content.class;
      case "jdom2" -> org.jdom2.Content.class;
      case "xom" -> nu.xom.Node.class;
      case "dom4j" -> org.dom4j.Node.class;
      case "axiom" -> org.apache.axiom.om.OMNode.class;
      case "tiny" -> TreeNode.class;
      default -> LinkedNode.class;
    };
  }

  private static Receiver refusingText() {
    return new Receiver() {
      @Override
      public void characters(String text, TextKind kind) {
        throw new XmlException("No text");
      }
    };
  }
}
