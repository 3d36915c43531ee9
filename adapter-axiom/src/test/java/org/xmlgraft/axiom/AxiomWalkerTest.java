package org.xmlgraft.axiom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.sax.SAXSource;
import org.apache.axiom.blob.Blobs;
import org.apache.axiom.om.OMAbstractFactory;
import org.apache.axiom.om.OMDocument;
import org.apache.axiom.om.OMElement;
import org.apache.axiom.om.OMException;
import org.apache.axiom.om.OMFactory;
import org.apache.axiom.om.OMNode;
import org.apache.axiom.om.OMXMLBuilderFactory;
import org.apache.axiom.om.ds.StringOMDataSource;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;

/** Trees that Axiom parses as it goes, and trees built by hand. */
class AxiomWalkerTest {
  private final OMFactory factory = OMAbstractFactory.getOMFactory();

  @Test
  void subsetThatAxiomWroteWithoutItsDefaultsIsReportedLost() throws Exception {
    XMLReader parser = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
    String xml = "<!DOCTYPE r [<!ATTLIST r unit CDATA 'kg'>]><r/>";
    SAXSource events = new SAXSource(parser, new InputSource(new StringReader(xml)));
    List<Loss.Kind> lost = new ArrayList<>();
    String written =
        Xml.from(OMXMLBuilderFactory.createOMBuilder(events, true).getDocument())
            .onLoss(loss -> lost.add(loss.kind()))
            .asString();
    assertTrue(written.contains("<!DOCTYPE r>\n<r unit=\"kg\"/>"), written);
    assertEquals(List.of(Loss.Kind.INTERNAL_SUBSET), lost);
  }

  @Test
  void completesATreeThatIsStillBeingParsed() throws XMLStreamException {
    OMDocument document = deferred("<!--c-->\n<r xmlns:p='urn:p'><a>p:x</a><b/></r>\n");
    OMElement first = document.getOMDocumentElement().getFirstElement();
    assertEquals("<a xmlns:p=\"urn:p\">p:x</a>", Xml.from(first).asString());
    assertFalse(document.isComplete());
    assertEquals(
        Xml.parse("<!--c--><r xmlns:p='urn:p'><a>p:x</a><b/></r>").asString(),
        Xml.from(document).asString());
  }

  @Test
  void placesAnErrorInTheTextThatAxiomIsParsing() throws XMLStreamException {
    OMDocument document = deferred("<r>\n<a/>\n<b></r>");
    XmlException error = assertThrows(XmlException.class, () -> Xml.from(document).asString());
    assertEquals(3, error.location().line());
    assertInstanceOf(OMException.class, error.getCause());
  }

  @Test
  void refusesATreeThatWasConsumed() throws XMLStreamException {
    OMElement root = deferred("<r><a><b/></a></r>").getOMDocumentElement();
    root.serializeAndConsume(new StringWriter());
    XmlException error = assertThrows(XmlException.class, () -> Xml.from(root).asString());
    assertTrue(error.problem().contains("do not consume"), error::getMessage);
  }

  @Test
  void expandsSourcedElementsAndEncodesBinaryText() {
    OMElement root = factory.createOMElement("r", null);
    root.addChild(factory.createOMElement(new StringOMDataSource("<s a='1'>t</s>")));
    root.addChild(factory.createOMText(Blobs.createBlob(new byte[] {1, 2, 3}), true));
    assertEquals("<r><s a=\"1\">t</s>AQID</r>", Xml.from(root).asString());
  }

  @Test
  void repairsNamesThatLackADeclaration() {
    OMElement root = factory.createOMElement("r", null);
    root.setNamespace(factory.createOMNamespace("urn:p", "p"), false);
    root.declareNamespace("urn:q", "q");
    factory.createOMElement("q:e", null, root);
    assertEquals(
        "<p:r xmlns:p=\"urn:p\" xmlns:q=\"urn:q\"><q:e/></p:r>", Xml.from(root).asString());
  }

  @Test
  void takesNullForEmpty() {
    OMElement root = factory.createOMElement("r", null);
    root.addAttribute("a", null, null);
    factory.createOMText(root, (String) null);
    factory.createOMText(root, (String) null, OMNode.CDATA_SECTION_NODE);
    factory.createOMComment(root, null);
    factory.createOMProcessingInstruction(root, "p", null);
    assertEquals("<r a=\"\"><![CDATA[]]><!----><?p?></r>", Xml.from(root).asString());
  }

  @Test
  void refusesWhatXmlCannotHoldAndNamesThePath() {
    OMElement root = factory.createOMElement("r", null);
    factory.createOMElement("v", null, root).setText("\u0003");
    XmlException error = assertThrows(XmlException.class, () -> Xml.from(root).asString());
    assertEquals("/r/v", error.location().path());
    assertTrue(error.problem().contains("U+0003"), error::getMessage);
  }

  private static OMDocument deferred(String xml) throws XMLStreamException {
    XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
    parsers.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
    return OMXMLBuilderFactory.createStAXOMBuilder(
            parsers.createXMLStreamReader(new StringReader(xml)))
        .getDocument();
  }
}
