package org.xmlgraft.it.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import org.jdom2.transform.JDOMSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.Jdom2TestModel;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.ReceivingContentHandler;
import org.xmlgraft.write.SaxOutput;

/** The details of JAXP sources, going in and coming out, that no model has a part in. */
@Tag(Providers.TAG)
class JaxpSourceTest {
  private final TestModel model = new Jdom2TestModel();

  @Test
  void givesAReaderThatIsNoParserItsOwnInputSource() {
    InputSource input = new InputSource("table:stock");
    List<InputSource> given = new ArrayList<>();
    XMLReader table =
        new XMLFilterImpl() {
          @Override
          public void parse(InputSource source) throws SAXException {
            given.add(source);
            startDocument();
            startElement("urn:t", "row", "t:row", new AttributesImpl());
            endElement("urn:t", "row", "t:row");
            endDocument();
          }
        };
    Object built = model.document(Xml.from(new SAXSource(table, input)));
    assertEquals("<t:row{urn:t} xmlns:t=urn:t></>", model.outline(built));
    assertSame(input, given.get(0));
    assertEquals("table:stock", input.getSystemId());
  }

  @Test
  void takesTheBaseUriFromTheSource() throws Exception {
    Path file = TestFiles.caseFile("plain-attr-default-ns.xml");
    Object read = model.document(Xml.from(new StreamSource(file.toFile())));
    assertTrue(Xml.baseUriOf(read).orElseThrow().endsWith("/cases/plain-attr-default-ns.xml"));

    String base = "file:/data/r.xml";
    Document dom = Xml.read(file).to(Document.class);
    XMLStreamReader stax =
        Providers.staxInput("jdk").createXMLStreamReader(base, new StringReader("<r/>"));
    stax.nextTag();
    for (Object source :
        List.of(new DOMSource(dom, base), new DOMSource(dom.getDocumentElement(), base), stax)) {
      Object element = Xml.from(source).to(model.elementType);
      assertEquals(Optional.of(base), Xml.baseUriOf(element));
    }
  }

  @Test
  void doesNotTakeTheDtdOfAJdomSourceForItsBaseUri() {
    org.jdom2.Document tree =
        Xml.parse("<!DOCTYPE r SYSTEM 'r.dtd'><r/>").to(org.jdom2.Document.class);
    assertEquals(Optional.empty(), Xml.baseUriOf(model.document(Xml.from(new JDOMSource(tree)))));
  }

  @Test
  void holdsEveryKindOfSourceToTheLimits() {
    Map.of(
            Limit.DEPTH, "<a><a><a><a/></a></a></a>",
            Limit.ATTRIBUTES, "<a b='' c='' xmlns:p='p' xmlns:q='q'/>",
            Limit.NAME_LENGTH, "<long/>")
        .forEach(
            (limit, xml) -> {
              assertExceeds(limit, new StreamSource(new StringReader(xml)));
              assertExceeds(limit, new DOMSource(Xml.parse(xml).to(Document.class)));
              assertExceeds(limit, Xml.parse(xml).asSource());
              assertExceeds(
                  limit, new SAXSource(Providers.saxParser("xerces", false), Providers.text(xml)));
            });
    assertExceeds(
        Limit.INPUT_SIZE,
        new SAXSource(Providers.saxParser("woodstox", true), Providers.text("<a/>")));
  }

  @Test
  void saysWhatIsWrongWithASourceThatCannotBeRead() {
    Source foreign =
        new Source() {
          @Override
          public void setSystemId(String systemId) {}

          @Override
          public String getSystemId() {
            return null;
          }
        };
    Map.of(
            new DOMSource(),
            "no node",
            new StreamSource(),
            "no stream",
            new SAXSource(),
            "no stream",
            foreign,
            "asResult")
        .forEach(
            (source, hint) -> {
              XmlException e = assertThrows(XmlException.class, () -> Xml.from(source).asString());
              assertTrue(e.problem().contains(hint), e.problem());
            });
  }

  @Test
  void namesTheDocTypeAfterTheRootIfAStaxReaderGivesOnlyItsSubset() throws Exception {
    String xml = "<!DOCTYPE r SYSTEM 'r.dtd' [<!ENTITY e 'v'>]><r>&e;</r>";
    XMLStreamReader whole = Providers.staxInput("jdk").createXMLStreamReader(new StringReader(xml));
    XMLStreamReader subsetOnly =
        new StreamReaderDelegate(whole) {
          @Override
          public String getText() {
            return getEventType() == DTD ? "<!ENTITY e 'v'>" : super.getText();
          }
        };
    List<Loss.Kind> lost = new ArrayList<>();
    String written = Xml.from(subsetOnly).onLoss(loss -> lost.add(loss.kind())).asString();
    assertEquals(Xml.parse(xml.replace("SYSTEM 'r.dtd'", "")).asString(), written);
    assertEquals(List.of(Loss.Kind.DOCTYPE_IDS), lost);
  }

  @Test
  void sendsASaxHandlerAllThatItImplements() {
    for (String name :
        List.of(
            "internal-subset.xml",
            "stax-dtd-text.xml",
            "defaulted-attributes.xml",
            "unread-entity.xml",
            "cdata-adjacent.xml")) {
      XmlSource source = Xml.read(TestFiles.caseFile(name));
      Builder<?> builder = model.documentBuilder();
      source.sendTo(new SaxOutput(new ReceivingContentHandler(builder)));
      assertEquals(
          Xml.from(model.document(source)).asString(), Xml.from(builder.result()).asString(), name);
    }
  }

  @Test
  void reportsTheFormThatAPlainContentHandlerMisses() {
    List<Loss.Kind> lost = new ArrayList<>();
    Xml.parse("<!DOCTYPE r [<!ENTITY e 'v'>]><r><![CDATA[c]]></r>")
        .onLoss(loss -> lost.add(loss.kind()))
        .sendTo(new SaxOutput(new DefaultHandler()));
    assertEquals(List.of(Loss.Kind.DOCTYPE_IDS, Loss.Kind.INTERNAL_SUBSET, Loss.Kind.CDATA), lost);
  }

  @Test
  void ourReaderObeysTheNamespaceFeaturesAndThrowsWhatTheHandlerThrew() throws Exception {
    SAXException stop = new SAXException("stop");
    List<Integer> counts = new ArrayList<>();
    XMLReader reader = Xml.parse("<r xmlns:p='urn:p' a='1'/>").asSource().getXMLReader();
    reader.setContentHandler(
        new DefaultHandler() {
          @Override
          public void startElement(String uri, String local, String name, Attributes attributes)
              throws SAXException {
            counts.add(attributes.getLength());
            throw stop;
          }
        });
    assertSame(stop, assertThrows(SAXException.class, () -> reader.parse("")));
    reader.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
    assertSame(stop, assertThrows(SAXException.class, () -> reader.parse("")));
    assertEquals(List.of(1, 2), counts);
  }

  @Test
  void ourReaderReportsBadInputAsSaxDoes() {
    XMLReader reader = Xml.parse("<r>\n</x>").asSource().getXMLReader();
    assertEquals(2, assertThrows(SAXParseException.class, () -> reader.parse("")).getLineNumber());
  }

  private static void assertExceeds(Limit limit, Source source) {
    XmlSource limited = Xml.from(source, ReadOptions.defaults().withLimit(limit, 3));
    String problem =
        assertThrows(XmlException.class, limited::asString, limit + " " + source).problem();
    assertTrue(problem.contains("Limit." + limit), problem);
  }
}
