package org.xmlgraft.it.dropins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.net.MalformedURLException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.xml.validation.Schema;
import org.jdom2.Document;
import org.jdom2.EntityRef;
import org.jdom2.JDOMException;
import org.jdom2.filter.Filters;
import org.jdom2.input.JDOMParseException;
import org.jdom2.input.SAXBuilder;
import org.jdom2.input.sax.SAXEngine;
import org.jdom2.input.sax.SAXHandler;
import org.jdom2.input.sax.XMLReaderSchemaFactory;
import org.jdom2.input.sax.XMLReaders;
import org.jdom2.located.Located;
import org.jdom2.located.LocatedJDOMFactory;
import org.jdom2.output.XMLOutputter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlgraft.Xml;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.jdom2.GraftSaxBuilder;

/** What only JDOM2's builder offers. */
class GraftSaxBuilderTest {
  private interface Use {
    Object of(SAXBuilder builder) throws Exception;
  }

  @TempDir Path folder;

  @Test
  void everyInputGivesTheParentsTreeAndBaseUri() throws Exception {
    String xml = "<r>é</r>";
    Path file = Files.writeString(folder.resolve("a b.xml"), xml);
    String uri = file.toUri().toString();
    List<Use> inputs =
        List.of(
            builder -> builder.build(file.toFile()),
            builder -> builder.build(file.toUri().toURL()),
            builder -> builder.build(uri),
            builder -> builder.build(file.toString()),
            builder -> builder.build(new InputSource(uri)),
            builder -> builder.build(new ByteArrayInputStream(xml.getBytes(UTF_8))),
            builder -> builder.build(new ByteArrayInputStream(xml.getBytes(UTF_8)), uri),
            builder -> builder.build(new StringReader(xml)),
            builder -> builder.build(new StringReader(xml), "relative.xml"));
    for (Use input : inputs) {
      same(
          builder -> {
            Document document = (Document) input.of(builder);
            return document.getBaseURI() + document.getRootElement().getText();
          });
    }
    assertThrows(MalformedURLException.class, () -> new GraftSaxBuilder().build(xml));
  }

  @Test
  void exceptionCarriesThePartialDocument() {
    JDOMParseException e =
        assertThrows(
            JDOMParseException.class, () -> build(new GraftSaxBuilder(), "<r><a/><b></r>"));
    assertEquals(2, e.getPartialDocument().getRootElement().getChildren().size());
  }

  @Test
  void engineKeepsItsSettingsWhileTheBuilderMovesOn() throws Exception {
    String xml = "<r> <!--c--></r>";
    GraftSaxBuilder builder = new GraftSaxBuilder();
    builder.setIgnoringBoundaryWhitespace(true);
    SAXEngine engine = builder.buildEngine();
    assertEquals(1, build(builder, xml).getRootElement().getContentSize());
    builder.addFilter(CommentStripper.COMMENTS);
    assertEquals(0, build(builder, xml).getRootElement().getContentSize());
    for (int i = 0; i < 2; i++) {
      assertEquals(1, build(engine, xml).getRootElement().getContentSize());
      assertTrue(engine.getIgnoringBoundaryWhitespace());
      assertTrue(engine.getExpandEntities());
      assertFalse(engine.isValidating());
    }
  }

  @Test
  void locatedFactoryGetsTheParentsPlaces() throws Exception {
    same(
        builder -> {
          builder.setJDOMFactory(new LocatedJDOMFactory());
          List<String> places = new ArrayList<>();
          for (Object node :
              build(
                      builder,
                      "<!DOCTYPE r [\n<!ELEMENT r ANY>]><r>\n <a\n/>t<!--c--><?p?>u<![CDATA[v]]>w</r>")
                  .getDescendants()) {
            places.add(((Located) node).getLine() + ":" + ((Located) node).getColumn());
          }
          return places;
        });
  }

  @Test
  void unexpandedEntityHasItsIdentifiersAndNotItsText() throws Exception {
    GraftSaxBuilder builder = new GraftSaxBuilder();
    builder.setExpandEntities(false);
    Document document =
        build(builder, "<!DOCTYPE r [<!ENTITY i 'in'><!ENTITY x SYSTEM 'x.xml'>]><r>&i;-&x;</r>");
    assertEquals("<r>&i;-&x;</r>", new XMLOutputter().outputString(document.getRootElement()));
    EntityRef external = document.getRootElement().getContent(Filters.entityref()).get(1);
    assertEquals("x.xml", external.getSystemID());
  }

  @Test
  void dtdAndDeclarationHandlersHearWhatTheyDoFromTheParent() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("in.xml"),
            "<!DOCTYPE r [<!ELEMENT r ANY><!NOTATION n SYSTEM 'n.exe'>"
                + "<!ENTITY u SYSTEM 'u.png' NDATA n>]><r><!--c--><![CDATA[x]]></r>");
    Object heard =
        same(
            builder -> {
              Hearing handler = new Hearing();
              builder.setDTDHandler(handler);
              builder.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
              builder.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
              builder.build(file.toUri().toString());
              return handler.heard;
            });
    assertEquals(5, ((List<?>) heard).size());
  }

  @Test
  void handlerOfTheUsersBuildsTheTree() throws Exception {
    Function<org.jdom2.JDOMFactory, SAXHandler> numbering =
        factory ->
            new SAXHandler(factory) {
              @Override
              public void startElement(String uri, String local, String name, Attributes all)
                  throws SAXException {
                super.startElement(uri, local, name, all);
                getCurrentElement().setAttribute("line", "" + getDocumentLocator().getLineNumber());
              }
            };
    Object built =
        same(
            builder -> {
              builder.setSAXHandlerFactory(numbering::apply);
              Document document = build(builder, "<!DOCTYPE r [<?p?>]><r>\n<a>t</a></r>");
              return document.getContentSize()
                  + new XMLOutputter().outputString(document.getRootElement());
            });
    assertTrue(built.toString().contains("<a line=\"2\">t</a>"));
  }

  @Test
  void schemaNamedByTheDocumentIsLoaded() throws Exception {
    Files.writeString(
        folder.resolve("r.xsd"),
        "<schema xmlns='http://www.w3.org/2001/XMLSchema'>"
            + "<element name='r' type='int' default='7'/></schema>");
    Path file =
        Files.writeString(
            folder.resolve("in.xml"),
            "<r xmlns:s='http://www.w3.org/2001/XMLSchema-instance'"
                + " s:noNamespaceSchemaLocation='r.xsd'/>");
    GraftSaxBuilder builder = new GraftSaxBuilder(XMLReaders.XSDVALIDATING);
    assertEquals("7", builder.build(file.toFile()).getRootElement().getText());
  }

  @Test
  void subclassConfiguresTheParser() throws Exception {
    SAXBuilder resolving =
        new GraftSaxBuilder() {
          @Override
          protected XMLReader createParser() throws JDOMException {
            XMLReader parser = super.createParser();
            parser.setEntityResolver(
                (publicId, systemId) -> new InputSource(new StringReader("<!ENTITY e 'mine'>")));
            return parser;
          }
        };
    Document document = build(resolving, "<!DOCTYPE r SYSTEM 'r.dtd'><r>&e;</r>");
    assertEquals("mine", document.getRootElement().getText());
  }

  @Test
  void saxFilterMayChangeOnlyTheLocalNameAndNeverAsksToFetch() throws Exception {
    Path part = Files.writeString(folder.resolve("part.txt"), "fetched");
    String xml = "<!DOCTYPE r [<!ENTITY x SYSTEM '" + part.toUri() + "'>]><r>&x;</r>";
    SAXBuilder builder = new GraftSaxBuilder();
    builder.setReuseParser(false);
    builder.setXMLFilter(
        new XMLFilterImpl() {
          @Override
          public void startElement(String uri, String local, String name, Attributes all)
              throws SAXException {
            super.startElement(uri, local + "2", name, all);
          }
        });
    for (int i = 0; i < 2; i++) {
      assertEquals("<r2>&x;</>", TestDropIn.JDOM2.model.outline(build(builder, xml)));
    }
  }

  @Test
  void repeatedDeclarationIsKeptAndLetsTheNamespaceChange() throws Exception {
    String xml = "<a xmlns=\"urn:a\"><b xmlns=\"urn:a\"/></a>";
    org.jdom2.Element root = build(new GraftSaxBuilder(), xml).getRootElement();
    assertEquals(xml, Xml.from(root).asString());
    root.getChildren().get(0).setNamespace(null);
    assertEquals("<a xmlns=\"urn:a\"><b xmlns=\"\"/></a>", Xml.from(root).asString());
  }

  @Test
  void missingSubsetIsTheEmptyString() throws Exception {
    assertEquals(
        "", same(builder -> build(builder, "<!DOCTYPE r><r/>").getDocType().getInternalSubset()));
  }

  @Test
  void defaultAttributeOfASchemaHasTheParentsPrefix() throws Exception {
    Schema schema =
        TestDropIn.schema(
            "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:r'"
                + " attributeFormDefault='qualified'><element name='r'><complexType>"
                + "<attribute name='unit' default='kg'/></complexType></element></schema>");
    for (String xml : List.of("<r xmlns='urn:r'/>", "<r xmlns='urn:r' xmlns:p='urn:r'/>")) {
      same(
          builder -> {
            builder.setXMLReaderFactory(
                new XMLReaderSchemaFactory(TestDropIn.JDK_FACTORY, null, schema));
            return new XMLOutputter().outputString(build(builder, xml));
          });
    }
  }

  @Test
  void nameOfNoFileAndNoUriIsAMalformedUrl() {
    assertThrows(MalformedURLException.class, () -> new GraftSaxBuilder().build("100%^ wrong"));
    assertThrows(MalformedURLException.class, () -> new GraftSaxBuilder().build("nowhere:a.xml"));
  }

  @Test
  void unknownFeatureIsRefused() {
    SAXBuilder builder = new GraftSaxBuilder();
    builder.setFeature("urn:unknown", true);
    assertThrows(JDOMException.class, () -> build(builder, "<r/>"));
  }

  private static Object same(Use use) throws Exception {
    SAXBuilder parent = new SAXBuilder();
    parent.setEntityResolver(Providers.LOCAL);
    Object actual = use.of(new GraftSaxBuilder());
    assertEquals(use.of(parent), actual);
    return actual;
  }

  private static Document build(SAXEngine engine, String xml) throws Exception {
    return engine.build(new StringReader(xml));
  }

  private static final class Hearing extends DefaultHandler2 {
    final List<String> heard = new ArrayList<>();

    @Override
    public void elementDecl(String name, String model) {
      heard.add(name + model);
    }

    @Override
    public void notationDecl(String name, String publicId, String systemId) {
      heard.add(name + systemId);
    }

    @Override
    public void unparsedEntityDecl(String name, String publicId, String systemId, String notation) {
      heard.add(name + systemId + notation);
    }

    @Override
    public void comment(char[] text, int start, int length) {
      heard.add(new String(text, start, length));
    }

    @Override
    public void startCDATA() {
      heard.add("CDATA");
    }
  }
}
