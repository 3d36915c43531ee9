package org.xmlgraft.it.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.jdom2.transform.JDOMSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.dom.DomBuilders;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.LocalServer;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;

/** The JAXP and StAX routes ask a server on this machine for nothing that a document names. */
@Tag(Providers.TAG)
class NoFetchTest {
  private LocalServer server;
  private String docType;
  private String xml;

  @BeforeEach
  void startServer() throws IOException {
    server = new LocalServer(file -> "");
    docType =
        "<!DOCTYPE r SYSTEM '@/dtd' [<!ENTITY e SYSTEM '@/e'><!ENTITY % p SYSTEM '@/p'>%p;]>"
            .replace("@/", server.url());
    xml = docType + "<r>text</r>";
  }

  @AfterEach
  void stopServer() {
    server.close();
  }

  @Test
  void theServerSeesWhatIsAllowed() {
    ReadOptions allowing = ReadOptions.defaults().withExternalAccess(ExternalAccess.ANY);
    Xml.from(new StreamSource(new StringReader(docType + "<r>&e;</r>")), allowing).asString();
    assertEquals(List.of("p", "dtd", "e"), server.requests());
  }

  @Test
  void jaxpSourcesFetchNothing() {
    List<Object> sources = new ArrayList<>();
    sources.add(new StreamSource(new StringReader(xml)));
    sources.add(new SAXSource(Providers.text(xml)));
    sources.add(new DOMSource(Xml.parse(xml).to(Document.class)));
    sources.add(new JDOMSource(Xml.parse(xml).to(org.jdom2.Document.class)));
    for (String parser : Providers.SAX) {
      sources.add(new SAXSource(Providers.bareSaxParser(parser, true), Providers.text(xml)));
    }
    sources.forEach(this::assertReadsWithoutRequests);
  }

  @Test
  void anExternalEntityStaysAReferenceOrIsRefused() {
    String referring = docType + "<r>&e;</r>";
    for (String parser : Providers.SAX) {
      XmlSource source =
          Xml.from(new SAXSource(Providers.bareSaxParser(parser, true), Providers.text(referring)));
      if (parser.equals("woodstox")) {
        assertThrows(XmlException.class, source::asString);
      } else {
        assertTrue(source.asString().contains("<r>&e;</r>"));
      }
    }
    XmlSource byName = Xml.parse(referring, ReadOptions.defaults().withParser(Providers.WOODSTOX));
    String problem = assertThrows(XmlException.class, byName::asString).problem();
    assertTrue(problem.contains("/e is needed"), problem);
    assertEquals(List.of(), server.requests());
  }

  @Test
  void parsingTheDocTypeOfAStaxReaderFetchesNothing() throws Exception {
    // Without a declaration, the JDK's reader would garble the DOCTYPE's identifiers.
    xml = "<?xml version='1.0'?>" + xml;
    for (String provider : List.of("jdk", "woodstox")) {
      XMLInputFactory stax = Providers.staxInput(provider);
      assertReadsWithoutRequests(stax.createXMLStreamReader(new StringReader(xml)));
      assertReadsWithoutRequests(stax.createXMLEventReader(new StringReader(xml)));
      assertReadsWithoutRequests(new StAXSource(stax.createXMLStreamReader(new StringReader(xml))));
    }
  }

  @Test
  void transformersAndOtherDomsFetchNothing() throws Exception {
    for (Named<TransformerFactory> factory : Providers.transformers()) {
      StringWriter text = new StringWriter();
      factory
          .getPayload()
          .newTransformer()
          .transform(Xml.parse(xml).asSource(), new StreamResult(text));
      assertTrue(text.toString().contains("<r>text</r>"));
    }
    Providers.doms()
        .forEach(
            dom ->
                assertReadsWithoutRequests(
                    Xml.parse(xml).build(DomBuilders.document(dom.getPayload()))));
  }

  private void assertReadsWithoutRequests(Object source) {
    String written = Xml.from(source).asString();
    assertTrue(written.contains("<r>text</r>") && written.contains("/dtd"), written);
    assertEquals(List.of(), server.requests(), source.getClass().getName());
  }
}
