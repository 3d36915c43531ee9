package org.xmlgraft.assertions;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.assertions.XmlAssert.assertThatXml;
import static org.xmlgraft.assertions.XmlAssertions.assertXPathAbsent;
import static org.xmlgraft.assertions.XmlAssertions.assertXPathCount;
import static org.xmlgraft.assertions.XmlAssertions.assertXPathExists;
import static org.xmlgraft.assertions.XmlAssertions.assertXPathValue;
import static org.xmlgraft.assertions.XmlAssertions.assertXPathXml;
import static org.xmlgraft.assertions.XmlAssertions.assertXmlContains;
import static org.xmlgraft.assertions.XmlMatchers.containsXml;
import static org.xmlgraft.assertions.XmlMatchers.equalToXml;
import static org.xmlgraft.assertions.XmlMatchers.hasXPath;
import static org.xmlgraft.assertions.XmlMatchers.hasXPathCount;
import static org.xmlgraft.assertions.XmlMatchers.hasXPathElement;
import static org.xmlgraft.assertions.XmlMatchers.hasXPathValue;
import static org.xmlgraft.assertions.XmlMatchers.lacksXPath;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.model.ObjectModel;

/** Each check passes and fails alike in JUnit, AssertJ and Hamcrest. */
class XpathAssertionsTest {
  private static final String LIST = "<r><a k='1'>x</a><a k='2'>y</a></r>";
  private static final String NAMESPACED = "<r xmlns='urn:d'><a/></r>";

  @Test
  void exists() {
    check(
        LIST,
        "<r><a k='1'/></r>",
        "found no node. Its longest start that matches is /r/a, with 1 node:\n  /r/a: <a k=\"1\"/>",
        List.of(
            xml -> assertXPathExists("/r/a[2]", xml),
            xml -> assertThatXml(xml).hasXPath("/r/a[2]"),
            xml -> assertThat(xml, hasXPath("/r/a[2]"))));
  }

  @Test
  void absent() {
    List<Consumer<Object>> ways =
        List.of(
            xml -> assertXPathAbsent("//a", xml),
            xml -> assertThatXml(xml).doesNotHaveXPath("//a"),
            xml -> assertThat(xml, lacksXPath("//a")));
    check("<r/>", LIST, "not to match, but found 2 nodes:\n  /r/a[1]: <a k=\"1\">x</a>", ways);
    check("<r xmlns='urn:d'/>", NAMESPACED, "the default namespace urn:d", ways);
  }

  @Test
  void count() {
    check(
        LIST,
        "<a/>",
        "Expected //a to select 2 nodes, but found 1 node:",
        List.of(
            xml -> assertXPathCount(2, "//a", xml),
            xml -> assertThatXml(xml).hasXPathCount("//a", 2),
            xml -> assertThat(xml, hasXPathCount("//a", 2))));
  }

  @Test
  void value() {
    List<Consumer<Object>> ways =
        List.of(
            xml -> assertXPathValue("", "/a/@k", xml),
            xml -> assertThatXml(xml).hasXPathValue("/a/@k", ""),
            xml -> assertThat(xml, hasXPathValue("/a/@k", equalTo(""))));
    check("<a k=''/>", "<a k='5%s'/>", "/a/@k: \"5%s\"", ways);
    check("<a k=''/>", "<a/>", "but found no node", ways);
  }

  @Test
  void element() {
    List<Consumer<Object>> ways =
        List.of(
            xml -> assertXPathXml("<a k='2'>y</a>", "//a[@k > 1]", xml),
            xml -> assertThatXml(xml).hasXPathXml("//a[@k > 1]", "<a k='2'>y</a>"),
            xml -> assertThat(xml, hasXPathElement("//a[@k > 1]", equalToXml("<a k='2'>y</a>"))));
    check(LIST, LIST.replace('y', 'z'), "At /r/a[2]: 1 difference", ways);
    check(LIST, LIST.replace('1', '3'), "to select one element, but found 2 nodes", ways);
  }

  @Test
  void contains() {
    check(
        LIST,
        "<r><a>x</a></r>",
        "1 difference",
        List.of(
            xml -> assertXmlContains("<r><a>y</a></r>", xml),
            xml -> assertThatXml(xml).contains("<r><a>y</a></r>"),
            xml -> assertThat(xml, containsXml("<r><a>y</a></r>"))));
  }

  @EachModel
  void chainsIntoAssertj(ObjectModel model) {
    XmlAssert list = assertThatXml(Xml.parse(LIST).to(model.documentType()));
    list.stringAt("//a").startsWith("x");
    list.numberAt("sum(//@k)").isBetween(2.5, 3.5);
    list.stringsAt("//@k").containsExactly("1", "2");
    list.nodesAt("//a").hasSize(2).allSatisfy(node -> assertThatXml(node).hasXPath("@k"));
    AssertionError failure =
        assertThrows(AssertionError.class, () -> list.stringAt("//a").isEmpty());
    assertTrue(failure.getMessage().startsWith("[//a]"), failure.getMessage());
    assertThrows(AssertionError.class, () -> list.stringAt("//no"));
  }

  @Test
  void aChainReadsAStreamOnce() {
    assertThatXml(new StringReader(NAMESPACED))
        .usingNamespaces(Map.of("", "urn:d", "d", "urn:d"))
        .hasXPath("/r/d:a")
        .isEqualTo(NAMESPACED)
        .hasXPathCount("//*", 2);
  }

  @Test
  void softAssertionsFollowAChain() {
    SoftAssertions softly = new SoftAssertions();
    XmlAssert list = softly.proxy(XmlAssert.class, Object.class, LIST);
    list.hasXPath("//no").stringAt("//a").isEqualTo("z").isEqualTo("x");
    list.numberAt("//no").isNaN();
    list.stringsAt("//a").isEmpty();
    assertEquals(4, softly.errorsCollected().size(), softly.errorsCollected()::toString);
  }

  private static void check(String good, String bad, String words, List<Consumer<Object>> ways) {
    for (Consumer<Object> way : ways) {
      way.accept(good);
      String message =
          assertThrows(AssertionError.class, () -> way.accept(new StringReader(bad))).getMessage();
      assertTrue(message.contains(words), message);
      assertThrows(AssertionError.class, () -> way.accept(null));
    }
  }
}
