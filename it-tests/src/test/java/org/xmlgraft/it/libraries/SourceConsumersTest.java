package org.xmlgraft.it.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.xml.xpath.Jaxp13XPathTemplate;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.filter.Filters;
import org.xmlgraft.it.support.Providers;
import org.xmlunit.builder.DiffBuilder;

/** Other libraries get the same document from asSource(), whichever part of it they use. */
@Tag(Providers.TAG)
class SourceConsumersTest {
  @TempDir Path folder;

  @Test
  void thoseThatIgnoreTheReaderSeeTheTreeAndNotItsFile() throws Exception {
    Path file = Files.writeString(folder.resolve("a.xml"), "<a>old</a>");
    org.jdom2.Document tree = Xml.read(file).to(org.jdom2.Document.class);
    tree.getRootElement().setText("né");
    SAXSource source = Xml.from(tree).asSource();

    assertEquals("né", new Jaxp13XPathTemplate().evaluateAsString("/a", source));
    assertFalse(
        DiffBuilder.compare("<a>né</a>")
            .withTest(source)
            .checkForSimilar()
            .build()
            .hasDifferences());
    XMLStreamReader woodstox = Providers.staxInput("woodstox").createXMLStreamReader(source);
    woodstox.nextTag();
    assertEquals("né", woodstox.getElementText());
    assertEquals(file.toUri().toString(), source.getSystemId());
  }

  @Test
  void theTextHasIdsButNothingToFetchAndNoDefaultThatAFilterRemoved() throws Exception {
    String xml =
        "<!DOCTYPE a SYSTEM 'a.dtd' [<!ATTLIST a k ID #IMPLIED d CDATA 'x'><!ENTITY % p SYSTEM 'p.ent'>%p;]><a k='one'/>";
    DocumentBuilder parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
    parser.setEntityResolver(
        (publicId, systemId) -> {
          throw new AssertionError("asked for " + systemId);
        });
    Document plain = parser.parse(Xml.parse(xml).asSource().getInputSource());
    assertEquals("x", plain.getElementById("one").getAttribute("d"));
    XmlSource filtered = Xml.parse(xml).filter(Filters.withoutDefaultedAttributes());
    assertFalse(
        parser.parse(filtered.asSource().getInputSource()).getDocumentElement().hasAttribute("d"));
  }

  @Test
  void aFailureOfTheTextIsAnIoException() {
    Reader text =
        Xml.parse("<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>")
            .asSource()
            .getInputSource()
            .getCharacterStream();
    assertTrue(assertThrows(IOException.class, text::read).getMessage().contains("&e;"));
  }

  @Test
  void aSchemaNeedsNoSystemId() throws Exception {
    String xsd =
        "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='a' type='int'/></schema>";
    Validator validator = SchemaFactory.newDefaultInstance().newSchema(once(xsd)).newValidator();
    validator.validate(once("<a>1</a>"));
    assertThrows(SAXException.class, () -> validator.validate(once("<a>x</a>")));
  }

  @ParameterizedTest
  @MethodSource("org.xmlgraft.it.support.Providers#transformers")
  void thoseThatUseTheReaderLeaveTheTextUnread(TransformerFactory factory) throws Exception {
    StringWriter out = new StringWriter();
    factory.newTransformer().transform(once("<a>t</a>"), new StreamResult(out));
    assertTrue(out.toString().endsWith("<a>t</a>"), out.toString());
    assertTrue(Xml.from(once("<a>t</a>")).asString().contains("<a>t</a>"));
  }

  @Test
  void theLibrariesOwnBuildersTakeTheReader() throws Exception {
    String root = "<a xmlns=\"urn:a\" xmlns:p=\"urn:p\" p:k=\"v\"><!--c-->t</a>";
    XMLReader reader = Xml.parse(root).asSource().getXMLReader();
    assertEquals(
        root, new nu.xom.Builder(reader).build(Reader.nullReader()).getRootElement().toXML());
    assertEquals(
        root,
        new org.dom4j.io.SAXReader(reader).read(Reader.nullReader()).getRootElement().asXML());
  }

  /** Returns a source that fails if it is read twice. */
  private static SAXSource once(String xml) {
    return Xml.read(new StringReader(xml)).asSource();
  }
}
