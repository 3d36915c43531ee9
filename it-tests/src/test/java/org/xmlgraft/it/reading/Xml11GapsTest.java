package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.Xml;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.tree.TinyElement;
import org.xmlgraft.tree.TreeNode;

/** What the JDK's parser gets wrong only in XML 1.1. */
class Xml11GapsTest {
  private static final ReadOptions JDK = ReadOptions.defaults().withParser("jdk");
  private static final String XML_1_1 = "<?xml version='1.1'?>";
  private static final String DOCTYPE = "<!DOCTYPE a [<!ENTITY e 'v'><!ENTITY f '&e;w'>]>";

  @ParameterizedTest
  @ValueSource(strings = {"", "]", "x]", "x]]", "x]]]", "]]x]", "<!--]", "]]\uFDD0", "\uFDD0]"})
  void aCdataSectionEndsWhereItDoes(String text) {
    String body =
        "<a b=']]]>'><!--<![CDATA[]]]>--><?p <![CDATA[]]]>?><![CDATA[%s]]><b/><![CDATA[y]]></a>";
    for (String prolog : List.of(XML_1_1, XML_1_1 + DOCTYPE)) {
      TinyElement root = Xml.parse(prolog + body.formatted(text), JDK).to(TinyElement.class);
      assertEquals(List.of("<![CDATA[]]]>", "<![CDATA[]]]>", text, "", "y"), valuesIn(root));
      assertEquals("]]]>", root.attributes().get(0).value());
    }
  }

  @Test
  void alsoWhereBuffersEndAndBesideKeptReferences() {
    String xml = XML_1_1 + DOCTYPE + "<a>" + "&e;<![CDATA[x]]]>".repeat(9000) + "</a>";
    assertEquals("vx]".repeat(9000), Xml.parse(xml, JDK).to(TinyElement.class).value());
    ReadOptions keeping = JDK.withEntityReferences();
    assertEquals("x]".repeat(9000), Xml.parse(xml, keeping).to(TinyElement.class).value());
  }

  @Test
  void aSectionThatIsMisreadInsideAnEntityIsRefused() {
    String xml = "<!DOCTYPE a [<!ENTITY e '<![CDATA[x]]]><b/><![CDATA[y]]>z'>]><a>&e;</a>";
    assertRefused(() -> Xml.parse(XML_1_1 + xml, JDK).asString(), "Move the bracket");
  }

  @Test
  void anAttributeValueMayReferToADeclaredEntityOnly() {
    TinyElement root = Xml.parse(XML_1_1 + DOCTYPE + "<a b='&f;&e;'/>", JDK).to(TinyElement.class);
    assertEquals("vwv", root.attributes().get(0).value());
    assertRefused(
        () -> Xml.parse(XML_1_1 + DOCTYPE + "<a b='&e;&g;'/>", JDK).asString(),
        "&g; is not declared");
    assertRefused(
        () -> Xml.parse(XML_1_1 + DOCTYPE + "<a b='&e;'></b>", JDK).asString(), "end-tag");
  }

  @Test
  void anExternalEntityIsNotDroppedFromAnAttributeValue() {
    String xml = "<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY e SYSTEM 'e.txt'>]><a b='1&e;2'/>";
    assertRefused(() -> Xml.parse(XML_1_1 + xml, JDK).asString(), "the external entity &e;");
  }

  private static List<String> valuesIn(TinyElement element) {
    return element.children().stream().map(TreeNode::value).toList();
  }
}
