package org.xmlgraft.it.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlgraft.Xml;
import org.xmlgraft.axiom.AxiomHandler;
import org.xmlgraft.dom.DomBuilders;
import org.xmlgraft.dom.DomHandler;
import org.xmlgraft.dom4j.Dom4jHandler;
import org.xmlgraft.it.support.AxiomTestModel;
import org.xmlgraft.it.support.Dom4jTestModel;
import org.xmlgraft.it.support.DomTestModel;
import org.xmlgraft.it.support.Jdom1TestModel;
import org.xmlgraft.it.support.Jdom2TestModel;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.it.support.XomTestModel;
import org.xmlgraft.jdom1.Jdom1Handler;
import org.xmlgraft.jdom2.Jdom2Handler;
import org.xmlgraft.model.TreeHandler;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.xom.XomHandler;

/** The public SAX handlers, under parsers that the user runs. */
@Tag(Providers.TAG)
@ParameterizedClass
@MethodSource("kinds")
class SaxHandlerTest {
  private static final String FEATURES = "http://xml.org/sax/features/";
  private static final String NAMESPACED =
      "<r xmlns='urn:d' xmlns:p='urn:p' xmlns:unused='urn:u' p:a='1' b='2' xml:lang='en'>"
          + "<p:e><f xmlns=''>t</f></p:e><g/></r>";

  record Kind(
      TestModel model,
      Supplier<TreeHandler<?, ?>> document,
      Function<Object, TreeHandler<?, ?>> under) {
    @Override
    public String toString() {
      return model.name;
    }
  }

  @Parameter Kind kind;

  static List<Kind> kinds() {
    return List.of(
        new Kind(
            new DomTestModel(), DomHandler::document, e -> DomHandler.under((org.w3c.dom.Node) e)),
        new Kind(
            new Jdom1TestModel(),
            Jdom1Handler::document,
            e -> Jdom1Handler.under((org.jdom.Element) e)),
        new Kind(
            new Jdom2TestModel(),
            Jdom2Handler::document,
            e -> Jdom2Handler.under((org.jdom2.Element) e)),
        new Kind(
            new XomTestModel(), XomHandler::document, e -> XomHandler.under((nu.xom.Element) e)),
        new Kind(
            new Dom4jTestModel(),
            Dom4jHandler::document,
            e -> Dom4jHandler.under((org.dom4j.Element) e)),
        new Kind(
            new AxiomTestModel(),
            AxiomHandler::document,
            e -> AxiomHandler.under((org.apache.axiom.om.OMElement) e)));
  }

  @Test
  void buildsTheSameTreeUnderEverySettingOfTheNamespaceFeatures() throws Exception {
    for (String name : Providers.SAX) {
      for (boolean namespaces : List.of(true, false)) {
        for (boolean prefixes : List.of(true, false)) {
          XMLReader parser = Providers.saxParser(name, namespaces);
          parser.setFeature(FEATURES + "namespace-prefixes", prefixes);
          assertEquals(
              expected(NAMESPACED),
              kind.model.outline(build(parser, NAMESPACED)),
              name + " namespaces=" + namespaces + " prefixes=" + prefixes);
        }
      }
    }
  }

  @Test
  void findsPrefixesWhenTheParserOmitsQualifiedNames() throws Exception {
    for (boolean prefixes : List.of(true, false)) {
      for (boolean xmlnsUris : List.of(true, false)) {
        XMLReader parser = Providers.saxParser("xerces", true);
        parser.setFeature(FEATURES + "namespace-prefixes", prefixes);
        parser.setFeature(FEATURES + "xmlns-uris", xmlnsUris);
        Object document = build(new WithoutQualifiedNames(parser), NAMESPACED);
        assertEquals(expected(NAMESPACED), kind.model.outline(document));
      }
    }
  }

  @Test
  void takesLexicalAndDeclarationEvents() throws Exception {
    String marked = "<!--a--><r><![CDATA[<]]><?p d?></r>";
    assertEquals(expected(marked), kind.model.outline(build(jdk(), marked)));

    String album = Files.readString(TestFiles.caseFile("internal-subset.xml"));
    XMLReader parser = jdk();
    parser.setFeature(FEATURES + "resolve-dtd-uris", false);
    assertEquals(
        Xml.from(kind.model.parse(album)).asString(), Xml.from(build(parser, album)).asString());
  }

  @Test
  void showsTheOpenElementAndTheLocator() throws Exception {
    TreeHandler<?, ?> handler = kind.document.get();
    List<String> seen = new ArrayList<>();
    XMLFilterImpl watcher =
        new XMLFilterImpl(jdk()) {
          @Override
          public void processingInstruction(String target, String data) {
            Object open = handler.currentElement();
            String name = open == null ? "-" : kind.model.describe(open).name();
            seen.add(name + handler.locator().getLineNumber());
          }
        };
    watcher.setContentHandler(handler);
    watcher.parse(Providers.text("<?p?><a>\n<b><?p?></b>\n<?p?></a>"));
    assertEquals(List.of("-1", "b2", "a3"), seen);
    assertNull(handler.currentElement());
  }

  @Test
  void buildsUnderAnElementOneDocumentAfterAnother() throws Exception {
    Object host = kind.model.element(kind.model.parse("<host xmlns='urn:h'/>"), "host").node();
    TreeHandler<?, ?> handler = kind.under.apply(host);
    XMLReader parser = jdk();
    handler.listenTo(parser);
    parser.parse(Providers.text("<a/>"));
    parser.parse(Providers.text("<b xmlns='urn:h'/>"));
    assertEquals(
        "<host{urn:h} xmlns=urn:h><a xmlns=></><b{urn:h}></></>", kind.model.outline(host));
    assertSame(kind.model.element(host, "b").node(), handler.result());
  }

  @Test
  void hasNoResultAfterAFailureOrAReset() throws Exception {
    TreeHandler<?, ?> handler = kind.document.get();
    XMLReader parser = jdk();
    parser.setErrorHandler(new DefaultHandler());
    handler.listenTo(parser);
    for (String broken : List.of("no XML", "<a><b>")) {
      parser.parse(Providers.text("<ok/>"));
      assertEquals("<ok></>", kind.model.outline(handler.result()));
      assertThrows(SAXParseException.class, () -> parser.parse(Providers.text(broken)));
      assertThrows(IllegalStateException.class, handler::result);
    }
    parser.parse(Providers.text("<ok/>"));
    handler.reset();
    assertThrows(IllegalStateException.class, handler::result);
    assertNull(handler.locator());
  }

  @Test
  void refusesTheBuilderOfAnotherModel() {
    Exception e =
        assertThrows(
            IllegalArgumentException.class,
            () -> new XomHandler<>(DomBuilders.document(), ReadOptions.defaults()));
    assertTrue(e.getMessage().contains("XomBuilders"));
  }

  private String expected(String xml) {
    return kind.model.outline(kind.model.parse(xml));
  }

  private Object build(XMLReader parser, String xml) throws Exception {
    TreeHandler<?, ?> handler = kind.document.get();
    handler.listenTo(parser);
    parser.parse(Providers.text(xml));
    return handler.result();
  }

  private static XMLReader jdk() {
    return Providers.saxParser("jdk", true);
  }

  private static final class WithoutQualifiedNames extends XMLFilterImpl {
    WithoutQualifiedNames(XMLReader parent) {
      super(parent);
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      AttributesImpl bare = new AttributesImpl(attributes);
      for (int i = 0; i < bare.getLength(); i++) {
        bare.setQName(i, "");
      }
      super.startElement(uri, local, "", bare);
    }

    @Override
    public void endElement(String uri, String local, String name) throws SAXException {
      super.endElement(uri, local, "");
    }
  }
}
