package org.xmlgraft.it.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.DomTestModel;
import org.xmlgraft.it.support.Jdom2TestModel;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** Both kinds of StAX reader, from the JDK and from Woodstox. */
@Tag(Providers.TAG)
@ParameterizedClass
@CsvSource({"jdk, stream", "jdk, events", "woodstox, stream", "woodstox, events"})
class StaxInputTest {
  private final TestModel model = new Jdom2TestModel();
  private XMLInputFactory factory;

  @Parameter(0)
  String provider;

  @Parameter(1)
  String api;

  @BeforeEach
  void createFactory() {
    factory = Providers.staxInput(provider);
  }

  @Test
  void givesTheDocTypeSubsetAndTextThatSaxGives() throws Exception {
    String xml = Files.readString(TestFiles.caseFile("stax-dtd-text.xml"));
    Object document = model.document(Xml.from(reader(xml)));
    assertEquals("[a]>b", model.text(document));
    String docType = model.children(document).get(0).value();
    assertEquals(model.children(model.parse(xml)).get(0).value(), docType);
    assertTrue(
        docType.matches("(?s).*\\|absent-memo.dtd\\| *<!-- a ]> inside a comment -->.*"), docType);
  }

  @Test
  void keepsDeclarationsTypesAndDefaults() throws Exception {
    for (String name : List.of("internal-subset.xml", "defaulted-attributes.xml")) {
      String xml = Files.readString(TestFiles.caseFile(name));
      Object expected = model.parse(xml);
      Object actual = model.document(Xml.from(reader(xml)));
      assertEquals(model.outline(expected), model.outline(actual));
      assertEquals(model.children(expected).get(0).value(), model.children(actual).get(0).value());
    }
    String xml = "<!DOCTYPE a [<!ATTLIST a t (x|y) 'x' xmlns CDATA 'urn:d'>]><a><b/></a>";
    Object document = model.document(Xml.from(reader(xml)));
    assertEquals("<a{urn:d} xmlns=urn:d @t=x><b{urn:d}></></>", model.outline(document));
    assertEquals("ENUMERATION", model.element(document, "a").attribute("t").type());
  }

  @Test
  void saysSoIfTheReaderGarblesTheSubset() throws Exception {
    String xml = "<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY % p '<!ENTITY x \"y\">'> %p;]><a>&x;</a>";
    List<Loss.Kind> lost = new ArrayList<>();
    String written = Xml.from(reader(xml)).onLoss(loss -> lost.add(loss.kind())).asString();
    boolean whole = written.equals(Xml.parse(xml).asString());
    assertEquals(whole ? List.of() : List.of(Loss.Kind.INTERNAL_SUBSET), lost);
    assertTrue(written.contains("a.dtd") && written.contains("<!ENTITY x \"y\">"), written);
    assertTrue(written.contains("<a>y</a>"), written);
  }

  @Test
  void saysSoIfTheReaderGarblesTheIdentifiersToo() throws Exception {
    String xml = Files.readString(TestFiles.caseFile("stax-dtd-text.xml"));
    List<Loss.Kind> lost = new ArrayList<>();
    XmlSource characters = Xml.from(factory.createXMLStreamReader(new StringReader(xml)));
    String written = characters.onLoss(loss -> lost.add(loss.kind())).asString();
    assertEquals(!written.contains("absent-memo.dtd"), lost.contains(Loss.Kind.DOCTYPE_IDS));
    assertTrue(written.contains("<!DOCTYPE memo") && written.contains("<!ENTITY arrow"), written);
  }

  @Test
  void readsAnElementAndStopsJustAfterIt() throws Exception {
    Object reader = reader("<r><a><a>1</a></a><b/>tail</r>");
    moveTo(reader, "a");
    assertEquals("<a><a>1</a></a>", Xml.from(reader).asString());
    assertEquals("<b/>", Xml.from(reader).asString());
    assertEquals(
        "tail",
        reader instanceof XMLStreamReader stream
            ? stream.getText()
            : ((XMLEventReader) reader).nextEvent().asCharacters().getData());
  }

  @Test
  void declaresTheInheritedPrefixesThatNamesAndValuesUse() throws Exception {
    Object reader =
        reader(
            "<r xmlns='urn:d' xmlns:p='urn:p' xmlns:k='urn:k' xmlns:s='urn:s'>"
                + "<p:a t='k:x'><c>s:Server</c><d xmlns=''/></p:a></r>");
    moveTo(reader, "a");
    assertEquals(
        "<p:a{urn:p} xmlns=urn:d xmlns:k=urn:k xmlns:p=urn:p @t=k:x>"
            + "<c{urn:d} xmlns:s=urn:s>\"s:Server\"</><d xmlns=></></>",
        model.outline(Xml.from(reader).to(model.elementType)));
  }

  @Test
  void resolvesTheNamesOfAReaderWithoutNamespaces() throws Exception {
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    String xml = "<r xmlns='urn:d' xmlns:p='urn:p' p:a='1'><p:e xml:lang='en'><f/></p:e></r>";
    assertEquals(
        model.outline(model.parse(xml)), model.outline(model.document(Xml.from(reader(xml)))));
  }

  @Test
  void keepsXml11AndCdata() throws Exception {
    if (provider.equals("jdk")) {
      factory.setProperty("http://java.sun.com/xml/stream/properties/report-cdata-event", true);
    }
    String xml = "<?xml version='1.1'?><r xmlns='urn:d' xmlns:p='urn:p'>&#1;<![CDATA[<]]></r>";
    TestModel dom = new DomTestModel();
    assertEquals(dom.outline(dom.parse(xml)), dom.outline(dom.document(Xml.from(reader(xml)))));
  }

  @Test
  void keepsReferencesOnlyIfTheReaderDoes() throws Exception {
    String xml = "<!DOCTYPE r [<!ENTITY e 'v'>]><r>a&e;b</r>";
    ReadOptions keeping = ReadOptions.defaults().withEntityReferences();
    assertTrue(failure(Xml.from(reader(xml), keeping)).problem().contains("IS_REPLACING"));
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    assertEquals(
        "<r>\"a\"&e;\"b\"</>", model.outline(model.document(Xml.from(reader(xml), keeping))));
  }

  @Test
  void obeysTheLimits() throws Exception {
    Map<Limit, String> excesses =
        Map.of(
            Limit.DEPTH, "<a><a><a><a/></a></a></a>",
            Limit.ATTRIBUTES, "<a b='' c='' xmlns:p='p' xmlns:q='q'/>",
            Limit.NAME_LENGTH, "<long/>",
            Limit.INPUT_SIZE, "<a>long</a>");
    for (Limit limit : excesses.keySet()) {
      ReadOptions options = ReadOptions.defaults().withLimit(limit, 3);
      String problem = failure(Xml.from(reader(excesses.get(limit)), options)).problem();
      assertTrue(problem.contains("Limit." + limit), problem);
    }
  }

  @Test
  void validatesAnElementAgainstASchema() throws Exception {
    String xsd =
        "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='n' type='int'/></schema>";
    ReadOptions options = ReadOptions.defaults().withSchema(Providers.schema("jdk", xsd));
    Object reader = reader("<r><n>1</n>\n<n>one</n></r>");
    moveTo(reader, "n");
    assertEquals("<n>1</n>", Xml.from(reader, options).asString());
    XmlException e = failure(Xml.from(reader, options));
    assertTrue(e.problem().contains("'one'"), e.problem());
    assertEquals(2, e.location().line());
  }

  @Test
  void placesTheReadersOwnErrors() throws Exception {
    for (String xml : List.of("<r>\n\n<a></b></r>", "<r>\n\ntext &undeclared; more</r>")) {
      XmlException e = failure(Xml.from(reader(xml)));
      assertEquals(3, e.location().line(), e.getMessage());
      assertFalse(e.problem().contains("row,col"), e.problem());
    }
  }

  @Test
  void refusesASecondUseAndDtdValidation() throws Exception {
    XmlSource source = Xml.from(reader("<r/>"));
    assertEquals("<r></>", model.outline(model.document(source)));
    assertTrue(failure(source).problem().contains("not at the start"));
    ReadOptions validating = ReadOptions.defaults().withDtdValidation();
    assertTrue(failure(Xml.from(reader("<r/>"), validating)).problem().contains("DTD"));
  }

  private Object reader(String xml) throws XMLStreamException {
    InputStream bytes = new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
    return api.equals("stream")
        ? factory.createXMLStreamReader(bytes)
        : factory.createXMLEventReader(bytes);
  }

  private static void moveTo(Object reader, String localName) throws XMLStreamException {
    if (reader instanceof XMLStreamReader stream) {
      while (!stream.isStartElement() || !stream.getLocalName().equals(localName)) {
        stream.next();
      }
    } else if (reader instanceof XMLEventReader events) {
      while (!events.peek().isStartElement()
          || !events.peek().asStartElement().getName().getLocalPart().equals(localName)) {
        events.nextEvent();
      }
    }
  }

  private static XmlException failure(XmlSource source) {
    return assertThrows(XmlException.class, source::asString);
  }
}
