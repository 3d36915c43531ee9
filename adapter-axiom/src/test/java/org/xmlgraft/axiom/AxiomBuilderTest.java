package org.xmlgraft.axiom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.Optional;
import java.util.ServiceLoader;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import org.apache.axiom.om.OMAbstractFactory;
import org.apache.axiom.om.OMDocument;
import org.apache.axiom.om.OMElement;
import org.apache.axiom.om.OMNode;
import org.apache.axiom.soap.SOAPEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.XmlException;

/** What only Axiom's builder has to get right. The contract suite covers the rest. */
class AxiomBuilderTest {
  @Test
  void bringsNoStaxParser() {
    assertFalse(ServiceLoader.load(XMLInputFactory.class).iterator().hasNext());
  }

  @Test
  void axiomWritesWhatWasReadWithNoDeclarationAdded() {
    String xml =
        "<p:r xmlns:p=\"urn:p\" xmlns=\"urn:d\"><e p:a=\"1\" a=\"2\" xml:lang=\"en\"/>"
            + "<p:e xmlns=\"\" a=\"3\" p:a=\"4\"><![CDATA[<]]></p:e></p:r>";
    OMElement root = Xml.parse(xml).to(OMElement.class);
    assertEquals(xml, root.toString());
    OMElement first = root.getFirstElement();
    assertFalse(first.getAllDeclaredNamespaces().hasNext());
    assertEquals("1", first.getAttributeValue(new QName("urn:p", "a")));
    assertEquals("2", first.getAttributeValue(new QName("a")));
  }

  @Test
  void keepsTheXmlDeclarationAndTheBaseUri() {
    String xml = "<?xml version='1.1' encoding='ISO-8859-1' standalone='yes'?><r xml:base='b/'/>";
    InputSource input = new InputSource(new StringReader(xml));
    input.setSystemId("file:/a/r.xml");
    OMDocument document = Xml.read(input).to(OMDocument.class);
    assertEquals("1.1", document.getXMLVersion());
    assertEquals("yes", document.isStandalone());
    assertEquals(Optional.of("file:/a/r.xml"), Xml.baseUriOf(document));
    assertEquals(Optional.of("file:/a/b/"), Xml.baseUriOf(document.getOMDocumentElement()));
    assertNull(Xml.parse("<r/>").to(OMDocument.class).isStandalone());
  }

  @Test
  void marksIgnorableWhitespace() {
    String xml = "<!DOCTYPE r [<!ELEMENT r (e)><!ELEMENT e ANY>]><r> <e> </e></r>";
    OMElement root = Xml.parse(xml).to(OMElement.class);
    assertEquals(OMNode.SPACE_NODE, root.getFirstOMChild().getType());
    assertEquals(OMNode.TEXT_NODE, root.getFirstElement().getFirstOMChild().getType());
  }

  @ParameterizedTest
  @ValueSource(ints = {62, 63, 64, 65, 128, 200})
  void keepsSiblingsInOrderWhereElementsAreAttachedLate(int depth) {
    String xml = "<e>a<x/>".repeat(depth) + "<y/>b</e>".repeat(depth);
    Builder<OMElement> builder = AxiomBuilders.element();
    assertThrows(XmlException.class, () -> Xml.parse("<a><b>").build(builder));
    assertEquals(xml, Xml.parse(xml).build(builder).toString());
  }

  @Test
  void fillsASoapBody() {
    SOAPEnvelope envelope = OMAbstractFactory.getSOAP12Factory().getDefaultEnvelope();
    OMElement order =
        Xml.parse("<order xmlns='urn:shop'/>").build(AxiomBuilders.under(envelope.getBody()));
    assertSame(order, envelope.getBody().getFirstElement());
    assertEquals(new QName("urn:shop", "order"), order.getQName());
  }

  @Test
  void explainsASecondRoot() {
    OMDocument document = Xml.parse("<r/>").to(OMDocument.class);
    XmlException refusal =
        assertThrows(
            XmlException.class, () -> Xml.parse("<s/>").build(AxiomBuilders.under(document)));
    assertTrue(refusal.problem().startsWith("Axiom cannot hold the element"), refusal::getMessage);
    assertNull(document.getOMDocumentElement().getNextOMSibling());
  }
}
