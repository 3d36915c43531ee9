package org.xmlgraft.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.List;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.write.Serializer;
import org.xmlgraft.write.WriteOptions;

class NormalizerTest {
  private final StringWriter written = new StringWriter();
  private final Receiver out = new Normalizer(new Serializer(written, WriteOptions.defaults()));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "start | while no stream is open",
        "open start text | Text is out of order: it came inside a start tag. Expected startContent.",
        "open start content attribute | An attribute is out of order: it came inside an element",
        "open start end | endElement is out of order",
        "open start content close | close is out of order",
        "open document text | Text is out of order: it came before the root element",
        "open document start content end start | The element e is out of order: it came after the root",
        "open document doctype doctype | A second DOCTYPE is out of order",
        "open document start content end doctype | A DOCTYPE is out of order",
        "open start content end end | endElement is out of order"
      })
  void namesTheEventThatIsOutOfOrder(String events, String problem) {
    String message = assertThrows(XmlException.class, () -> send(events)).getMessage();
    assertTrue(message.contains(problem), message);
  }

  @Test
  void placesAnErrorByTheOpenElements() {
    XmlException e =
        assertThrows(
            XmlException.class, () -> send("open start content start attribute attribute content"));
    assertEquals("/e/e", e.location().path());
  }

  @Test
  void servesAgainAfterAFailure() {
    assertThrows(XmlException.class, () -> send("open start content text start end"));
    send("open start content end close");
    assertEquals("<e/>", written.toString());
  }

  @Test
  void declaresWhatNamesNeedAndUndeclaresTheDefault() {
    send("open");
    out.startElement(Name.of("urn:a", "r", ""));
    out.namespace("x", "urn:x");
    out.attribute(Name.of("urn:x", "a", ""), "1", AttributeType.CDATA, true);
    out.attribute(Name.of("urn:y", "b", "p"), "2", AttributeType.CDATA, true);
    out.attribute(Name.of("urn:z", "b", "p"), "3", AttributeType.CDATA, true);
    out.attribute(Name.of(XMLConstants.XML_NS_URI, "lang", ""), "en", AttributeType.CDATA, true);
    send("content start content end end close");
    assertEquals(
        "<r xmlns=\"urn:a\" xmlns:x=\"urn:x\" xmlns:p=\"urn:y\" xmlns:ns1=\"urn:z\" x:a=\"1\" p:b=\"2\" ns1:b=\"3\" xml:lang=\"en\"><e xmlns=\"\"/></r>",
        written.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "xml, urn:a",
    "xmlns, urn:a",
    "p, http://www.w3.org/2000/xmlns/",
    "p, ''",
    "a:b, urn:a"
  })
  void refusesAnIllegalBinding(String prefix, String uri) {
    send("open start");
    assertThrows(XmlException.class, () -> out.namespace(prefix, uri));
  }

  @Test
  void findsADuplicateAmongManyAttributesByNamespaceAndLocalName() {
    sendManyAttributesAndThen(Name.of("urn:b", "a7", "q"));
    assertTrue(written.toString().endsWith("p:a99=\"\" q:a7=\"\"/>"), written.toString());
    Name twin = Name.of("urn:a", "a7", "q");
    assertEquals(
        "The element has two attributes named {urn:a}a7.",
        assertThrows(XmlException.class, () -> sendManyAttributesAndThen(twin)).reason());
  }

  @Test
  void joinsTextAcrossAPredefinedEntityAndASurrogatePair() {
    send("open start content");
    out.characters("\uD83D", TextKind.PLAIN);
    out.characters("\uDE00", TextKind.PLAIN);
    out.entityReference("amp");
    send("end close");
    assertEquals("<e>😀&amp;</e>", written.toString());
  }

  private void sendManyAttributesAndThen(Name last) {
    send("open start");
    for (int i = 0; i < 100; i++) {
      out.attribute(Name.of("urn:a", "a" + i, "p"), "", AttributeType.CDATA, true);
    }
    out.attribute(last, "", AttributeType.CDATA, true);
    send("content end close");
  }

  private void send(String events) {
    for (String event : events.split(" ")) {
      switch (event) {
        case "open" -> out.open(StreamContext.defaults());
        case "document" -> out.startDocument(DocumentInfo.UNKNOWN);
        case "doctype" -> out.docType(new DocType("e", null, null, List.of()));
        case "start" -> out.startElement(Name.of("e"));
        case "attribute" -> out.attribute(Name.of("a"), "", AttributeType.CDATA, true);
        case "content" -> out.startContent();
        case "text" -> out.characters("t", TextKind.PLAIN);
        case "end" -> out.endElement();
        default -> out.close();
      }
    }
  }
}
