package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.Templates;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlgraft.Xml;
import org.xmlgraft.filter.Stripper;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.read.ReadOptions;

/** Stripping real documents gives what the JDK's XSLT processor gives for the same rules. */
class StripCorpusTest {
  private static final String STYLESHEET =
      """
      <xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'
          xmlns:h='http://www.w3.org/1999/xhtml' xmlns:s='http://www.w3.org/2000/svg'
          xmlns:m='http://maven.apache.org/POM/4.0.0'>
        <xsl:strip-space elements='%s'/>%s
        <xsl:template match='*'><e><xsl:apply-templates/></e></xsl:template>
        <xsl:template match='text()'><xsl:value-of select='.'/></xsl:template>
      </xsl:stylesheet>
      """;

  /** No DTD is fetched, so the other side is told the named characters that xmlgraft knows. */
  private static final String XHTML_DTD = xhtmlCharacters();

  @ParameterizedTest
  @CsvSource({
    "*, ''",
    "*, h:* s:g m:dependency para item p",
    "h:* s:* m:project m:dependencies channel dict section, h:pre h:p s:text"
  })
  void agreesWithXslt(String strip, String preserve) throws Exception {
    List<Path> files = TestFiles.corpusFiles("real");
    Stripper stripper =
        Stripper.none()
            .withNamespace("h", "http://www.w3.org/1999/xhtml")
            .withNamespace("s", "http://www.w3.org/2000/svg")
            .withNamespace("m", "http://maven.apache.org/POM/4.0.0")
            .stripping(strip);
    stripper = preserve.isEmpty() ? stripper : stripper.preserving(preserve);
    String exceptions =
        preserve.isEmpty() ? "" : "<xsl:preserve-space elements='" + preserve + "'/>";
    Templates xslt =
        TransformerFactory.newDefaultInstance()
            .newTemplates(
                new StreamSource(new StringReader(STYLESHEET.formatted(strip, exceptions))));
    List<String> differing = new ArrayList<>();
    for (Path file : files) {
      Shape theirs = new Shape();
      xslt.newTransformer().transform(offline(file), new SAXResult(theirs));
      Shape ours = new Shape();
      offlineReader(ours)
          .parse(new InputSource(new StringReader(Xml.read(file).filter(stripper).asString())));
      if (!ours.text.toString().contentEquals(theirs.text)) {
        differing.add(file.toString());
      }
    }
    assertEquals(List.of(), differing);
  }

  private static String xhtmlCharacters() {
    Properties table = new Properties();
    try (InputStream in =
        ReadOptions.class.getResourceAsStream("input/xhtml-characters.properties")) {
      table.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    StringBuilder dtd = new StringBuilder();
    table.forEach((name, code) -> dtd.append("<!ENTITY " + name + " '&#" + code + ";'>"));
    return dtd.toString();
  }

  private static SAXSource offline(Path file) throws Exception {
    return new SAXSource(
        offlineReader(new DefaultHandler()), new InputSource(file.toUri().toString()));
  }

  private static XMLReader offlineReader(DefaultHandler handler) throws Exception {
    XMLReader reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    reader.setEntityResolver(
        (publicId, systemId) ->
            new InputSource(
                new StringReader(publicId != null && publicId.contains("XHTML") ? XHTML_DTD : "")));
    reader.setContentHandler(handler);
    return reader;
  }

  /** The nesting of elements and all their text. */
  private static final class Shape extends DefaultHandler {
    final StringBuilder text = new StringBuilder();

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      text.append('\u0001');
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      text.append('\u0002');
    }

    @Override
    public void characters(char[] chars, int start, int length) {
      text.append(chars, start, length);
    }

    @Override
    public void ignorableWhitespace(char[] chars, int start, int length) {
      characters(chars, start, length);
    }
  }
}
