package org.xmlgraft.read.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.WriteOptions;

class DocumentParserTest {
  private static final Receiver NOBODY = new Receiver() {};

  @Test
  void tokensCoverTheInputWithoutGaps() {
    List<String> tokens =
        List.of(
            "\uFEFF<?xml version='1.0'?>",
            "\r\n",
            "<!DOCTYPE r SYSTEM 'r' [<!ENTITY e 'x<b/>y'>]>",
            "<r a = 'é'>",
            "one &amp; two",
            "&unread;",
            "<![CDATA[c]]>",
            "<?p?>",
            "&e;",
            "",
            "z",
            "</r >",
            "<!--c-->",
            " ",
            "");
    String xml = String.join("", tokens);
    byte[] utf8 = xml.getBytes(UTF_8);
    List<String> found = new ArrayList<>();
    try (DocumentParser parser = parserFor(xml, ReadOptions.defaults())) {
      parser.startDocument(StreamContext.defaults(), NOBODY);
      for (boolean hasMore = true; hasMore; ) {
        hasMore = parser.step();
        int start = (int) parser.tokenStart();
        found.add(new String(utf8, start, (int) parser.tokenEnd() - start, UTF_8));
      }
    }
    assertEquals(tokens, found);
  }

  @Test
  void aParserThatIsGivenUpClosesItsEntities() {
    List<String> closed = new ArrayList<>();
    StringReader entity =
        new StringReader("<a/><b/>") {
          @Override
          public void close() {
            closed.add("entity");
          }
        };
    ReadOptions options =
        ReadOptions.defaults().withEntityResolver((id, uri) -> new InputSource(entity));
    try (DocumentParser parser =
        parserFor("<!DOCTYPE r [<!ENTITY e SYSTEM 'e'>]><r>&e;</r>", options)) {
      parser.startDocument(StreamContext.defaults(), NOBODY);
      while (!parser.isInEntity()) {
        parser.step();
      }
      assertEquals(List.of(), closed);
    }
    assertEquals(List.of("entity"), closed);
  }

  @Test
  void aNodeFromAnInternalEntityIsPlacedAfterTheReference() {
    List<String> places = new ArrayList<>();
    Xml.parse("<!DOCTYPE r [<!ENTITY i '\n\n<i/>'><!ENTITY o '&i;'>]>\n<r>\n&o;<e/></r>")
        .sendTo(
            new Receiver() {
              private StreamContext context;

              @Override
              public void open(StreamContext opened) {
                context = opened;
              }

              @Override
              public void startElement(Name name) {
                places.add(context.location().line() + ":" + context.location().column());
              }
            });
    assertEquals(List.of("4:4", "5:4", "5:8"), places);
  }

  @Test
  void nothingRecursesOnEntitiesGroupsOrSections() {
    int depth = 30_000;
    StringBuilder dtd = new StringBuilder("<!ENTITY e0 'x'>");
    for (int i = 1; i <= depth; i++) {
      dtd.append("<!ENTITY e" + i + " '&e" + (i - 1) + ";'>");
    }
    dtd.append("<!ELEMENT e " + "(".repeat(depth) + "e" + ")".repeat(depth) + ">");
    String external = "<![INCLUDE[".repeat(depth) + dtd + "]]>".repeat(depth);
    ReadOptions options =
        ReadOptions.defaults()
            .withEntityResolver((id, uri) -> new InputSource(new StringReader(external)));
    String xml = "<!DOCTYPE r SYSTEM 'r'><r a='&e30000;'>&e30000;</r>";
    assertTrue(Xml.parse(xml, options).asString().endsWith("<r a=\"x\">x</r>\n"));
  }

  @Test
  void aResolverMayOfferADtdThatTheDocumentDoesNotName() {
    DefaultHandler2 resolver =
        new DefaultHandler2() {
          @Override
          public InputSource getExternalSubset(String root, String baseUri) {
            return new InputSource(new StringReader("<!ENTITY root '" + root + "'>"));
          }
        };
    ReadOptions options = ReadOptions.defaults().withEntityResolver(resolver);
    for (String prolog : List.of("", "<!DOCTYPE r>")) {
      String written =
          Xml.read(named(prolog + "<r>&root;</r>"), options).asString(WriteOptions.defaults());
      assertTrue(written.endsWith("<!DOCTYPE r>\n<r>r</r>\n"), written);
    }
  }

  @Test
  void aDefaultThatIsNotAppliedMayUseAnEntityThatIsNotEither() {
    String subset = "<!ENTITY % u SYSTEM 'u'>%u;<!ENTITY e 'x'><!ATTLIST r a CDATA '&e;'>";
    String written = Xml.parse("<!DOCTYPE r [" + subset + "]><r/>").asString();
    assertTrue(written.endsWith("<!ATTLIST r a CDATA \"x\">\n]>\n<r/>\n"), written);
  }

  @Test
  void anEncodingInWhichTheDeclarationIsNotWrittenIsRefused() {
    byte[] ascii = "<?xml version='1.0' encoding='IBM037'?><a/>".getBytes(UTF_8);
    XmlException error = assertThrows(XmlException.class, Xml.read(ascii)::asString);
    assertEquals(XmlException.Kind.ENCODING, error.kind());
  }

  @ParameterizedTest
  @CsvSource({"xmlgraft", "jdk", "com.sun.org.apache.xerces.internal.parsers.SAXParser"})
  void aSchemaChecksWhatAReferenceStandsFor(String parser) throws SAXException {
    String xsd =
        """
        <schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='r'><complexType><sequence>
        <element name='n' type='int' maxOccurs='2'/></sequence></complexType></element></schema>""";
    ReadOptions options =
        ReadOptions.defaults()
            .withParser(parser)
            .withEntityReferences()
            .withSchema(SchemaFactory.newDefaultInstance().newSchema(Xml.parse(xsd).asSource()));
    String docType = "<!DOCTYPE r [<!ENTITY x 'x'><!ENTITY seven '7'><!ENTITY n '<n>1</n>'>]>";
    String valid = "<r><n>&seven;</n>&n;</r>";
    assertTrue(Xml.parse(docType + valid, options).asString().endsWith(valid + "\n"));
    for (String invalid : List.of("<r><n>1&x;</n></r>", "<r>&n;&n;&n;</r>")) {
      XmlException error =
          assertThrows(XmlException.class, Xml.parse(docType + invalid, options)::asString);
      assertEquals(XmlException.Kind.INVALID, error.kind());
    }
  }

  @Test
  void theStartOfTheInputIsNotBlamedForAnErrorInALaterDocument() {
    for (String first : List.of(" <?xml version='1.0'?><a/>", "<html/>")) {
      XmlException error =
          assertThrows(
              XmlException.class,
              () -> Xml.parse(first + "<b></c>").forEachDocument(each -> each.sendTo(NOBODY)));
      assertTrue(error.reason().startsWith("The end tag </c>"), error.reason());
    }
  }

  @Test
  void theErrorHandlerHearsOfAnErrorOnceAndMayThrowItsOwn() {
    List<String> heard = new ArrayList<>();
    SAXException own = new SAXException("mine");
    DefaultHandler2 handler =
        new DefaultHandler2() {
          @Override
          public void fatalError(SAXParseException e) throws SAXException {
            heard.add(e.getLineNumber() + ":" + e.getColumnNumber());
            throw own;
          }
        };
    ReadOptions options = ReadOptions.defaults().withErrorHandler(handler);
    XmlException error =
        assertThrows(XmlException.class, Xml.parse("<a>\n</b>", options)::asString);
    assertSame(own, error.getCause());
    assertEquals(List.of("2:3"), heard);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<a></b> | ILL_FORMED | does not match the start tag <a> | close <a> first",
        "<a b=c/> | ILL_FORMED | Expected a quote before the attribute value, but found c | between",
        "<a b/> | ILL_FORMED | Expected = after b | b=\"...\"",
        "<a b='1'c='2'/> | ILL_FORMED | Expected a space, > or /> in the tag <a> | space before each",
        "<a b='1' b='2'/> | ILL_FORMED | attribute b twice | Remove one",
        "<a xmlns:p='u' xmlns:q='u' p:b='' q:b=''/> | ILL_FORMED | both prefixes stand for u | Remove",
        "<a b='<'/> | ILL_FORMED | cannot hold a < | &lt;",
        "<a>]]></a> | ILL_FORMED | cannot hold ]]> | ]]&gt;",
        "<a><!-- -- --></a> | ILL_FORMED | cannot hold \"--\" | space after the hyphen",
        "<a>&#1;</a> | ILL_FORMED | XML 1.0 forbids the character U+0001 | version=\"1.1\"",
        "<a>&#xD83D;&#xDE00;</a> | ILL_FORMED | U+D83D | one reference",
        "<?xml version='1.1'?><a>\u0080</a> | ILL_FORMED | only as a reference | &#128;",
        "<?xml version='2.0'?><a/> | ILL_FORMED | no XML version \"2.0\" | 1.0 or 1.1",
        "<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a> | ILL_FORMED | &e; refers to itself | loop",
        "<!DOCTYPE a [<!ENTITY e '<b>'>]><a>&e;</a> | ILL_FORMED | In the value of &e;: | same entity",
        "<!DOCTYPE a [<!ENTITY e '5%'>]><a/> | ILL_FORMED | A bare % | &#37;",
        "<!DOCTYPE a [<!ENTITY % p SYSTEM 'p'>%p;<!ENTITY e ''>]><a b='&e;'/> | UNREAD_ENTITY | %p; was not read | withCatalog",
        "<header><a></header> | ILL_FORMED | does not match | close <a> first",
        "<!DOCTYPE html PUBLIC '-//W3C//DTD XHTML 1.1 plus MathML 2.0//EN' 'x'><html a='&it;'/> | UNREAD_ENTITY | &it; | withCatalog",
        "<!DOCTYPE a SYSTEM 'a'><a p:b=''/> | ILL_FORMED | is not declared | let the external DTD be read",
        "<?XML version='1.0'?><a/> | ILL_FORMED | called XML | small letters",
        "<a/><a/> | SEVERAL_DOCUMENTS | one root | forEachDocument",
        "<html><br></html> | HTML | looks like HTML | withParser"
      })
  void anErrorHasAKindAReasonAndARemedy(
      String xml, XmlException.Kind kind, String reason, String remedy) {
    XmlException error = assertThrows(XmlException.class, () -> Xml.parse(xml).sendTo(NOBODY));
    assertEquals(kind, error.kind());
    assertTrue(error.reason().contains(reason), error.reason());
    assertTrue(error.remedy().contains(remedy), error.remedy());
    assertEquals(1, error.location().line());
  }

  private static InputSource named(String xml) {
    InputSource source = new InputSource(new StringReader(xml));
    source.setSystemId("urn:example:document");
    return source;
  }

  private static DocumentParser parserFor(String xml, ReadOptions options) {
    return new DocumentParser(new InputSource(new StringReader(xml)), options);
  }
}
