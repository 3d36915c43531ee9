package org.xmlgraft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** What the user set on a parser of their own still holds when we drive it. */
class SuppliedParserTest {
  private static final String FIVE_EXPANSIONS =
      "<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;&e;&e;&e;&e;</a>";

  @TempDir Path folder;
  private XMLReader parser;
  private ReadOptions options;

  @BeforeEach
  void makeParser() throws Exception {
    parser = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    options = ReadOptions.defaults().withParser(() -> parser);
  }

  @Test
  void lowerLimitOfTheParserHoldsAndIsNamed() throws Exception {
    parser.setProperty("jdk.xml.entityExpansionLimit", "3");
    assertTrue(refusal(FIVE_EXPANSIONS, options).contains("\"3\""));
    assertTrue(
        refusal(FIVE_EXPANSIONS, options.withLimit(Limit.ENTITY_EXPANSIONS, 9)).contains("\"3\""));
  }

  @Test
  void higherLimitOfTheParserHolds() throws Exception {
    String name = "n".repeat(1500);
    parser.setProperty("jdk.xml.maxXMLNameLimit", "2000");
    assertTrue(Xml.parse("<" + name + "/>", options).asString().contains(name));
  }

  @Test
  void limitOfTheOptionsHoldsForOneReadOnly() throws Exception {
    Object own = parser.getProperty("jdk.xml.entityExpansionLimit");
    assertTrue(
        refusal(FIVE_EXPANSIONS, options.withLimit(Limit.ENTITY_EXPANSIONS, 3))
            .contains("Limit.ENTITY_EXPANSIONS"));
    assertEquals(own, parser.getProperty("jdk.xml.entityExpansionLimit"));
    assertTrue(Xml.parse(FIVE_EXPANSIONS, options).asString().contains("xxxxx"));
  }

  @Test
  void parserThatAllowsNoAccessStillRefuses() throws Exception {
    Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ELEMENT a EMPTY>");
    String xml = "<!DOCTYPE a SYSTEM '" + dtd.toUri() + "'><a/>";
    parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    assertTrue(refusal(xml, options).contains("accessExternalDTD"));
    assertTrue(
        refusal(xml, options.withExternalAccess(ExternalAccess.ANY)).contains("accessExternalDTD"));
  }

  @Test
  void resolvedIncludeThatIsMissingFallsBack() throws Exception {
    parser.setFeature("http://apache.org/xml/features/xinclude", true);
    parser.setEntityResolver(
        (publicId, systemId) -> new InputSource(folder.resolve("gone.xml").toUri().toString()));
    String xml =
        "<a xmlns:i='http://www.w3.org/2001/XInclude'>"
            + "<i:include href='b.xml'><i:fallback>none</i:fallback></i:include></a>";
    assertTrue(Xml.parse(xml, options).asString().contains(">none</a>"));
  }

  @Test
  void resolverIsAskedTheOldWayIfTheParserSaysSo() throws Exception {
    parser.setFeature("http://xml.org/sax/features/use-entity-resolver2", false);
    parser.setEntityResolver(
        new DefaultHandler2() {
          @Override
          public InputSource resolveEntity(String publicId, String systemId) {
            return new InputSource(new StringReader("<!ENTITY e 'old'>"));
          }
        });
    String xml = "<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>";
    assertTrue(Xml.parse(xml, options).asString().contains("<a>old</a>"));
  }

  private static String refusal(String xml, ReadOptions options) {
    return assertThrows(XmlException.class, () -> Xml.parse(xml, options).asString()).problem();
  }
}
