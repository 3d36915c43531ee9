package org.xmlgraft.it.dropins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dom4j.Document;
import org.dom4j.DocumentException;
import org.dom4j.DocumentType;
import org.dom4j.ElementHandler;
import org.dom4j.ElementPath;
import org.dom4j.QName;
import org.dom4j.dom.DOMDocumentFactory;
import org.dom4j.io.DocumentSource;
import org.dom4j.io.SAXContentHandler;
import org.dom4j.io.SAXReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.Attributes;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlgraft.Xml;
import org.xmlgraft.dom4j.GraftSaxReader;
import org.xmlgraft.it.support.Providers;

/** What only dom4j's reader offers. */
class GraftSaxReaderTest {
  private static final String ROWS =
      "<r><h/><p:row xmlns:p='urn:p' n='1'><c>a</c></p:row><row><c/></row></r>";

  private interface Use {
    Object of(SAXReader reader) throws Exception;
  }

  @TempDir Path folder;

  @Test
  void everyInputGivesTheParentsTreeNameAndEncoding() throws Exception {
    String xml = "<r>é</r>";
    byte[] bytes = xml.getBytes(ISO_8859_1);
    Path file = Files.write(folder.resolve("a b.xml"), bytes);
    String uri = file.toUri().toString();
    List<Use> inputs =
        List.of(
            reader -> reader.read(file.toFile()),
            reader -> reader.read(file.toUri().toURL()),
            reader -> reader.read(uri),
            reader -> reader.read(file.toString()),
            reader -> reader.read(new ByteArrayInputStream(bytes)),
            reader -> reader.read(new ByteArrayInputStream(bytes), uri),
            reader -> reader.read(new StringReader(xml)),
            reader -> reader.read(new StringReader(xml), "relative.xml"));
    for (Use input : inputs) {
      same(
          reader -> {
            reader.setEncoding("ISO-8859-1");
            Document document = (Document) input.of(reader);
            return document.getName() + document.getXMLEncoding() + document.getStringValue();
          });
    }
  }

  @Test
  void declaredEncodingIsRecorded() throws Exception {
    for (String xml :
        List.of(
            "<r/>",
            "<?xml version='1.0' encoding='ISO-8859-1'?><r/>",
            "<?xml version='1.0' encoding='latin1'?><r/>",
            "<?xml version='1.0' encoding='utf-8'?><r/>")) {
      same(reader -> reader.read(DropInContractTest.input(xml)).getXMLEncoding());
      same(reader -> read(reader, xml).asXML());
    }
  }

  @Test
  void handlersHearAndPruneAsInTheParent() throws Exception {
    Object outcome =
        same(
            reader -> {
              List<String> log = new ArrayList<>();
              reader.setDefaultHandler(new Logging("default", log));
              reader.addHandler("/r/h", new Logging("removed", log));
              reader.removeHandler("/r/h");
              reader.addHandler(
                  "/r/row",
                  new Logging("row", log) {
                    @Override
                    public void onStart(ElementPath path) {
                      super.onStart(path);
                      path.addHandler("c", new Logging("cell", log));
                    }

                    @Override
                    public void onEnd(ElementPath path) {
                      super.onEnd(path);
                      path.removeHandler("c");
                      path.getCurrent().detach();
                    }
                  });
              log.add(read(reader, ROWS).getRootElement().asXML());
              reader.resetHandlers();
              log.add(read(reader, ROWS).getRootElement().asXML());
              return log;
            });
    assertTrue(((List<?>) outcome).contains("<r><h/></r>"));
  }

  @Test
  void handlersWorkAfterAFailure() throws Exception {
    List<String> log = new ArrayList<>();
    SAXReader reader = new GraftSaxReader();
    reader.addHandler("/r/h", new Logging("h", log));
    assertThrows(DocumentException.class, () -> read(reader, "<r><x></r>"));
    read(reader, ROWS);
    assertEquals(2, log.size());
  }

  @Test
  void declarationsAreIncludedAsAsked() throws Exception {
    Files.writeString(folder.resolve("r.dtd"), "<!ELEMENT r ANY>");
    Path file =
        Files.writeString(
            folder.resolve("in.xml"), "<!DOCTYPE r SYSTEM 'r.dtd' [<!ELEMENT b EMPTY>]><r/>");
    for (boolean include : List.of(true, false)) {
      same(
          reader -> {
            reader.setFeature(TestDropIn.EXTERNAL_DTD, true);
            reader.setIncludeInternalDTDDeclarations(include);
            reader.setIncludeExternalDTDDeclarations(!include);
            DocumentType type = reader.read(file.toFile()).getDocType();
            return type.getInternalDeclarations() + " " + type.getExternalDeclarations();
          });
    }
  }

  @Test
  void resolverThatIsTakenAwayNoLongerAsks() throws Exception {
    String xml = withEntity();
    SAXReader reader = new GraftSaxReader();
    reader.setXMLFilter(new XMLFilterImpl());
    reader.setEntityResolver(Providers.LOCAL);
    assertEquals("fetched", read(reader, xml).getStringValue());
    reader.setEntityResolver(null);
    assertFalse(read(reader, xml).getStringValue().contains("fetched"));
    reader.setXMLFilter(null);
    assertFalse(read(reader, xml).getStringValue().contains("fetched"));
  }

  @Test
  void createDefaultFetchesNothingEvenWithAResolver() throws Exception {
    SAXReader reader = GraftSaxReader.createDefault();
    reader.setEntityResolver(Providers.LOCAL);
    assertEquals("<r>&x;</>", TestDropIn.DOM4J.model.outline(read(reader, withEntity())));
    assertFalse(reader.getXMLReader().getFeature(TestDropIn.EXTERNAL_ENTITIES));
  }

  @Test
  void featureSetOnTheParserItselfAsks() throws Exception {
    Path dtd = Files.writeString(folder.resolve("r.dtd"), "<!ATTLIST r a CDATA 'fetched'>");
    String xml = "<!DOCTYPE r SYSTEM '" + dtd.toUri() + "'><r/>";
    SAXReader reader = new GraftSaxReader();
    assertNull(read(reader, xml).getRootElement().attributeValue("a"));
    reader.getXMLReader().setFeature(TestDropIn.EXTERNAL_DTD, true);
    assertEquals("fetched", read(reader, xml).getRootElement().attributeValue("a"));
    assertThrows(SAXNotRecognizedException.class, () -> reader.setFeature("urn:unknown", true));
  }

  @Test
  void saxFilterMayChangeOnlyTheLocalNameAndNamespace() throws Exception {
    Object name =
        same(
            reader -> {
              reader.setXMLFilter(
                  new XMLFilterImpl() {
                    @Override
                    public void startElement(String uri, String local, String name, Attributes all)
                        throws SAXException {
                      super.startElement("", local + "2", name, all);
                    }
                  });
              return read(reader, "<r xmlns='urn:d'/>").getRootElement().getQName();
            });
    assertEquals(QName.get("r2"), name);
  }

  @Test
  void factoryMakesTheNodes() throws Exception {
    Document document = read(new GraftSaxReader(DOMDocumentFactory.getInstance()), ROWS);
    assertInstanceOf(org.w3c.dom.Element.class, document.getRootElement().element("h"));
  }

  @Test
  void contentHandlerOfASubclassBuildsTheTree() throws Exception {
    List<String> log = new ArrayList<>();
    SAXReader reader =
        new GraftSaxReader() {
          @Override
          protected SAXContentHandler createContentHandler(XMLReader parser) {
            return new SAXContentHandler(getDocumentFactory(), getDispatchHandler()) {
              @Override
              public void startElement(String uri, String local, String name, Attributes all)
                  throws SAXException {
                super.startElement(uri, local + "2", name + "2", all);
              }
            };
          }
        };
    reader.addHandler("/r2/h2", new Logging("h", log));
    assertEquals("<r2><h2/></r2>", read(reader, "<r><h/></r>").getRootElement().asXML());
    assertEquals(2, log.size());
  }

  @Test
  void documentHasAResolver() throws Exception {
    assertNotNull(read(new GraftSaxReader(), "<r/>").getEntityResolver());
  }

  @Test
  void defaultResolverOfASubclassIsAsked() throws Exception {
    SAXReader reader =
        new GraftSaxReader() {
          @Override
          protected EntityResolver createDefaultEntityResolver(String systemId) {
            return (publicId, uri) -> new InputSource(new StringReader("mine"));
          }
        };
    assertEquals("mine", read(reader, withEntity()).getStringValue());
  }

  @Test
  void documentSourceKeepsAnUndeclaredDefaultNamespace() throws Exception {
    String xml = "<r xmlns=\"urn:r\"><c xmlns=\"\"><d/></c></r>";
    DocumentSource source = new DocumentSource(read(new GraftSaxReader(), xml));
    assertEquals(xml, Xml.from(source).to(Document.class).getRootElement().asXML());
  }

  private String withEntity() throws Exception {
    Path part = Files.writeString(folder.resolve("part.txt"), "fetched");
    return "<!DOCTYPE r [<!ENTITY x SYSTEM '" + part.toUri() + "'>]><r>&x;</r>";
  }

  private static Object same(Use use) throws Exception {
    SAXReader parent = new SAXReader();
    parent.setEntityResolver(Providers.LOCAL);
    Object actual = use.of(new GraftSaxReader());
    assertEquals(use.of(parent), actual);
    return actual;
  }

  private static Document read(SAXReader reader, String xml) throws DocumentException {
    return reader.read(new InputSource(new StringReader(xml)));
  }

  private static class Logging implements ElementHandler {
    private final String name;
    private final List<String> log;

    Logging(String name, List<String> log) {
      this.name = name;
      this.log = log;
    }

    @Override
    public void onStart(ElementPath path) {
      log.add(name + " starts " + describe(path));
    }

    @Override
    public void onEnd(ElementPath path) {
      log.add(name + " ends " + describe(path));
    }

    private static String describe(ElementPath path) {
      return path.getPath() + path.size() + path.getCurrent().asXML() + path.getElement(0).asXML();
    }
  }
}
