package org.xmlgraft.it.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import nu.xom.NodeFactory;
import nu.xom.Nodes;
import org.dom4j.DocumentFactory;
import org.dom4j.bean.BeanDocumentFactory;
import org.dom4j.util.UserDataDocumentFactory;
import org.dom4j.util.UserDataElement;
import org.jdom2.located.Located;
import org.jdom2.located.LocatedJDOMFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.DOMException;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.dom.DomBuilders;
import org.xmlgraft.dom4j.Dom4jBuilders;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.Refusals;
import org.xmlgraft.jdom2.Jdom2Builders;
import org.xmlgraft.xom.XomBuilders;

/**
 * Builders make their library's ordinary objects, through the user's factory where there is one.
 */
class FactoriesTest {
  @Test
  void jdom2FactoryIsToldWhereEachNodeIs() {
    org.jdom2.Element root =
        Xml.parse("<r>\n<e/></r>").build(Jdom2Builders.element(new LocatedJDOMFactory()));
    Located child = (Located) root.getChild("e");
    assertEquals(List.of(2, 5), List.of(child.getLine(), child.getColumn()));
  }

  @Test
  void dom4jFactoryMakesTheElements() {
    DocumentFactory factory = new UserDataDocumentFactory();
    org.dom4j.Element root = Xml.parse("<r><e a='1'/></r>").build(Dom4jBuilders.element(factory));
    assertEquals(
        "1", assertInstanceOf(UserDataElement.class, root.element("e")).attributeValue("a"));
    assertInstanceOf(UserDataElement.class, root.addElement("later"));
  }

  @Test
  void dom4jElementThatIgnoresAnAttributeIsAnError() {
    Builder<?> beans = Dom4jBuilders.element(BeanDocumentFactory.getInstance());
    Refusals.assertRefused(() -> Xml.parse("<r size='1'/>").build(beans), "the attribute size");
  }

  @Test
  void dom4jTreeWorksWithDom4jsOwnNames() {
    org.dom4j.Element root = Xml.parse("<r xmlns='urn:r'><e/></r>").to(org.dom4j.Element.class);
    assertNotNull(root.element(org.dom4j.QName.get("e", "urn:r")));
    root.addElement("later");
    assertEquals("<r xmlns=\"urn:r\"><e/><later/></r>", root.asXML());
  }

  @Test
  void xomFactoryDropsAndReplacesNodes() {
    NodeFactory factory =
        new NodeFactory() {
          @Override
          public nu.xom.Element startMakingElement(String name, String uri) {
            return name.equals("wrapper") ? null : super.startMakingElement(name, uri);
          }

          @Override
          public Nodes finishMakingElement(nu.xom.Element element) {
            return new Nodes(
                element.getLocalName().equals("old") ? new nu.xom.Comment("was old") : element);
          }

          @Override
          public Nodes makeComment(String data) {
            return new Nodes();
          }
        };
    XmlSource source = Xml.parse("<!--c--><r><wrapper a='1'><e/><![CDATA[t]]></wrapper><old/></r>");
    assertEquals(
        "<r><e /><![CDATA[t]]><!--was old--></r>",
        source.build(XomBuilders.document(factory)).getRootElement().toXML());
  }

  @Test
  void domChecksAreBackOnAfterwards() {
    org.w3c.dom.Document document =
        Xml.parse("<!DOCTYPE r [<!ENTITY e 'x'>]><r/>").to(org.w3c.dom.Document.class);
    assertThrows(DOMException.class, () -> document.createElement("a b"));
    assertThrows(
        XmlException.class,
        () -> Xml.parse("<a><b>").build(DomBuilders.under(document.getDocumentElement())));
    assertThrows(DOMException.class, () -> document.createElement("a b"));
    Refusals.assertRefused(
        () -> Xml.parse("<second/>").build(DomBuilders.under(document)), "DOM cannot hold");
  }

  @Test
  void domKeepsItsIdsWhetherOrNotAnAdditionFails() {
    org.w3c.dom.Document host = Xml.parse("<r xml:id='a'/>").to(org.w3c.dom.Document.class);
    org.w3c.dom.Element root = host.getDocumentElement();
    assertThrows(
        XmlException.class, () -> Xml.parse("<e xml:id='a'>").build(DomBuilders.under(root)));
    assertThrows(
        XmlException.class, () -> Xml.parse("<e xml:id='a'/>").build(DomBuilders.under(host)));
    assertEquals(root, host.getElementById("a"));
    Xml.parse("<e xml:id='a'><f xml:id='b'/></e>").build(DomBuilders.under(root));
    assertEquals(root, host.getElementById("a"));
    assertEquals("f", host.getElementById("b").getTagName());
  }

  @Test
  void xomElementWithTheXmlPrefixKeepsItsDeclarations() {
    String xml = "<xml:r xmlns:p=\"urn:p\"/>";
    assertEquals(xml, Xml.from(Xml.parse(xml).to(nu.xom.Element.class)).asString());
  }

  @Test
  void somethingThatIsNoTreeIsRefused() {
    Refusals.assertRefused(() -> Xml.from("<a/>"), "Xml.parse");
    Refusals.assertRefused(() -> Xml.from(new Object()), "not a node");
    Refusals.assertRefused(
        () -> Xml.parse("<a/>").to(org.jdom2.Text.class), "not a document or element class");
  }
}
