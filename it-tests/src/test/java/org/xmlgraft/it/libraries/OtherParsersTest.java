package org.xmlgraft.it.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLReaderAdapter;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.Jdom2TestModel;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** The options that choose and configure a parser, with the JDK's, Xerces, Woodstox and TagSoup. */
@Tag(Providers.TAG)
class OtherParsersTest {
  private static final String MIXED =
      "<?p d?><r xmlns='urn:d' xmlns:p='urn:p' p:a='1'>t&amp;<![CDATA[<]]><!--c--><p:e/></r>";
  private static final String INVALID = "<!DOCTYPE r [<!ELEMENT r EMPTY>]>\n<r>\n<e/></r>";
  private static final String XSD =
      """
      <schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:s'>
        <element name='n'><complexType><simpleContent><extension base='int'>
          <attribute name='unit' form='qualified' default='cm'/>
        </extension></simpleContent></complexType></element>
      </schema>
      """;

  private final TestModel model = new Jdom2TestModel();

  /** A parser that has only the SAX 1 interface. */
  public static final class Sax1Parser extends XMLReaderAdapter {
    /** For {@link ReadOptions#withParser(String)}. */
    public Sax1Parser() {
      super(Providers.saxParser("jdk", false));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {Providers.XERCES, Providers.WOODSTOX})
  void buildsEveryModelAsTheDefaultParserDoes(String parser) {
    for (TestModel each : TestModel.all()) {
      Object built = each.document(Xml.parse(MIXED, using(parser)));
      assertEquals(each.outline(each.parse(MIXED)), each.outline(built));
    }
    for (String name : List.of("internal-subset.xml", "defaulted-attributes.xml", "bom-utf8.xml")) {
      Path file = TestFiles.caseFile(name);
      assertEquals(outline(Xml.read(file)), outline(Xml.read(file, using(parser))), name);
    }
  }

  @Test
  void keepsTheSubsetWithXerces() {
    Path file = TestFiles.caseFile("internal-subset.xml");
    assertEquals(Xml.read(file).asString(), Xml.read(file, using(Providers.XERCES)).asString());
  }

  @Test
  void readsHtmlWithTagSoup() {
    String html = "<!DOCTYPE html><title>T</title><P CLASS=a>caf&eacute;<br><b>x<p>y<!-- c -->";
    for (TestModel each : TestModel.all()) {
      Object page = each.document(Xml.parse(html, using(Providers.TAGSOUP)));
      assertEquals("Tcaféxy", each.text(page));
      assertEquals(2, each.elements(page, "p").size());
      assertEquals("http://www.w3.org/1999/xhtml", each.element(page, "p").uri());
      assertEquals("a", each.element(page, "p").attribute("class").value());
    }
  }

  @Test
  void readsWithASax1Parser() {
    assertEquals(
        "<?p d?><r{urn:d} xmlns=urn:d xmlns:p=urn:p @p:a{urn:p}=1>\"t&<\"<p:e{urn:p}></></>",
        outline(Xml.parse(MIXED, using(Sax1Parser.class.getName()))));
  }

  @Test
  void asksTheSupplierOnceForEachRead() {
    List<String> made = new ArrayList<>();
    XmlSource source =
        Xml.parse(
            MIXED,
            ReadOptions.defaults()
                .withParser(
                    () -> {
                      made.add("parser");
                      return Providers.saxParser("xerces", false);
                    }));
    assertEquals(outline(Xml.parse(MIXED)), outline(source));
    assertEquals(outline(Xml.parse(MIXED)), outline(source));
    assertEquals(2, made.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"no.such.Parser", "java.lang.String"})
  void namesAClassThatIsNoParser(String name) {
    assertTrue(failure(MIXED, using(name)).problem().contains(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdk", Providers.XERCES, Providers.WOODSTOX})
  void placesAnErrorInTheText(String parser) {
    assertEquals(2, failure("<r>\n<a></b></r>", using(parser)).location().line());
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdk", Providers.XERCES})
  void validatesAgainstTheDtd(String parser) {
    ReadOptions options = using(parser).withDtdValidation();
    assertEquals("<r></>", outline(Xml.parse("<!DOCTYPE r [<!ELEMENT r EMPTY>]><r/>", options)));
    assertEquals(3, failure(INVALID, options).location().line());
    assertTrue(failure("<!DOCTYPE r SYSTEM 'r.dtd'><r/>", options).problem().contains("r.dtd"));

    Errors errors = new Errors();
    assertEquals(
        "<r>\"\n\"<e></></>", outline(Xml.parse(INVALID, options.withErrorHandler(errors))));
    assertEquals(List.of("error 3", "error 3"), errors.seen);
  }

  @ParameterizedTest
  @ValueSource(strings = {Providers.WOODSTOX, Providers.TAGSOUP})
  void neverSkipsValidationSilently(String parser) {
    failure(INVALID, using(parser).withDtdValidation());
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdk", Providers.XERCES, Providers.WOODSTOX})
  void validatesAgainstASchemaAndAddsItsDefaults(String parser) throws SAXException {
    for (String provider : List.of("jdk", "xerces")) {
      ReadOptions options = using(parser).withSchema(Providers.schema(provider, XSD));
      assertEquals(
          "<n{urn:s} xmlns=urn:s xmlns:ns1=urn:s @ns1:unit{urn:s}=cm>\"1\"<!--c-->[\"2\"]</>",
          outline(Xml.parse("<n xmlns='urn:s'>1<!--c--><![CDATA[2]]></n>", options)));
      assertEquals(2, failure("\n<n xmlns='urn:s'>x</n>", options).location().line());

      Errors errors = new Errors();
      outline(Xml.parse("<n xmlns='urn:s'>x</n>", options.withErrorHandler(errors)));
      assertEquals("error 1", errors.seen.get(0));
    }
  }

  @Test
  void validatesAgainstASchemaWithAParserThatWasNotAskedForNamespaces() throws SAXException {
    ReadOptions options =
        ReadOptions.defaults()
            .withParser(() -> Providers.saxParser("jdk", false))
            .withSchema(Providers.schema("jdk", XSD));
    assertEquals("1", model.text(model.document(Xml.parse("<n xmlns='urn:s'>1</n>", options))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdk", Providers.XERCES, Providers.WOODSTOX})
  void tellsTheErrorHandlerOfAFatalErrorAndStillFails(String parser) {
    Errors errors = new Errors();
    failure("<r>\n</x>", using(parser).withErrorHandler(errors));
    assertEquals(List.of("fatal 2"), errors.seen);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdk", Providers.XERCES, Providers.WOODSTOX})
  void takesDtdsAndEntitiesFromAResolver(String parser) {
    ReadOptions options =
        using(parser)
            .withEntityResolver(
                (publicId, systemId) ->
                    Providers.text(
                        systemId.endsWith("r.dtd") ? "<!ENTITY e SYSTEM 'e.xml'>" : "<e/>"));
    assertEquals(
        "<r><e></></>", outline(Xml.parse("<!DOCTYPE r SYSTEM 'r.dtd'><r>&e;</r>", options)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdk", Providers.XERCES, Providers.WOODSTOX})
  void takesDtdsFromACatalog(String parser, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("local.dtd"), "<!ENTITY e 'local'>");
    Path catalog =
        Files.writeString(
            folder.resolve("catalog.xml"),
            """
            <catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>
              <public publicId='-//Example//DTD R//EN' uri='local.dtd'/>
              <systemSuffix systemIdSuffix='by-system.dtd' uri='local.dtd'/>
            </catalog>
            """);
    ReadOptions options = using(parser).withCatalog(catalog);
    for (String ids :
        List.of("PUBLIC '-//Example//DTD R//EN' 'absent.dtd'", "SYSTEM 'by-system.dtd'")) {
      assertEquals(
          "<r>\"local\"</>", outline(Xml.parse("<!DOCTYPE r " + ids + "><r>&e;</r>", options)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdk", Providers.XERCES})
  void keepsEntityReferencesAsNodes(String parser) {
    String xml =
        "<!DOCTYPE r [<!ENTITY e 'x<i>&f;</i>y'><!ENTITY f 'z'>]><r a='&f;'>a&e;&f;&amp;<!--c--></r>";
    assertEquals(
        "<r @a=z>\"a\"&e;&f;\"&\"<!--c--></>",
        outline(Xml.parse(xml, using(parser).withEntityReferences())));
  }

  @ParameterizedTest
  @ValueSource(strings = {Providers.XERCES, Providers.WOODSTOX})
  void obeysTheLimitsOnTags(String parser) {
    Map.of(
            Limit.DEPTH, "<a><a><a><a/></a></a></a>",
            Limit.ATTRIBUTES, "<a b='' c='' xmlns:p='p' xmlns:q='q'/>",
            Limit.NAME_LENGTH, "<long/>",
            Limit.INPUT_SIZE, "<a/>")
        .forEach((limit, xml) -> assertExceeds(limit, xml, using(parser).withLimit(limit, 3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {Providers.XERCES, Providers.WOODSTOX, Providers.TAGSOUP})
  void letsTheCallersOwnExceptionThrough(String parser) {
    RuntimeException mine = new IllegalStateException();
    Errors errors = new Errors();
    XmlSource source = Xml.parse("<p/>", using(parser).withErrorHandler(errors));
    Receiver failing =
        new Receiver() {
          @Override
          public void startContent() {
            throw mine;
          }
        };
    assertSame(mine, assertThrows(RuntimeException.class, () -> source.sendTo(failing)));
    assertEquals(List.of(), errors.seen);
  }

  @Test
  void holdsXercesToTheLimitsOnEntities() {
    String dtd = "<!DOCTYPE r [<!ENTITY a '0123456789'><!ENTITY b '" + "&a;".repeat(30) + "'>]>";
    ReadOptions xerces = using(Providers.XERCES);
    for (String root : List.of("<r>&b;</r>", "<r v='&b;'/>")) {
      assertTrue(outline(Xml.parse(dtd + root, xerces)).contains("0123456789".repeat(30)));
      assertExceeds(
          Limit.ENTITY_EXPANSIONS, dtd + root, xerces.withLimit(Limit.ENTITY_EXPANSIONS, 20));
      assertExceeds(Limit.ENTITY_SIZE, dtd + root, xerces.withLimit(Limit.ENTITY_SIZE, 200));
    }
  }

  private static void assertExceeds(Limit limit, String xml, ReadOptions options) {
    String problem = failure(xml, options).problem();
    assertTrue(problem.contains("Limit." + limit), problem);
  }

  private static ReadOptions using(String parser) {
    return ReadOptions.defaults().withParser(parser);
  }

  private String outline(XmlSource source) {
    return model.outline(model.document(source));
  }

  private static XmlException failure(String xml, ReadOptions options) {
    return assertThrows(XmlException.class, Xml.parse(xml, options)::asString, xml);
  }

  private static final class Errors extends DefaultHandler {
    final List<String> seen = new ArrayList<>();

    @Override
    public void error(SAXParseException e) {
      seen.add("error " + e.getLineNumber());
    }

    @Override
    public void fatalError(SAXParseException e) {
      seen.add("fatal " + e.getLineNumber());
    }
  }
}
