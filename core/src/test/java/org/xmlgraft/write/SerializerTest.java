package org.xmlgraft.write;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.filter.Filter;

class SerializerTest {
  private static final WriteOptions BARE = WriteOptions.defaults().withoutDeclaration();

  @Test
  void escapesWhatAParserWouldChange() {
    assertEquals(
        "<a b=\"&#x9;&#xA;&#xD;&quot;&lt;'\">\t\n&#xD;]]&gt;&amp;\"</a>\n",
        Xml.parse("<a b='&#9;&#10;&#13;\"&lt;&apos;'>\t\n&#13;]]&gt;&amp;\"</a>").asString(BARE));
  }

  @Test
  void everyEncodingThatIsAcceptedReadsBack() {
    String xml =
        "<!DOCTYPE a [<!ENTITY e 'é€😀'>]><a b='é\\~¥‾'>é€😀\\~¥‾\u0085\n名[]!<![CDATA[名é]]></a>";
    String expected = Xml.parse(xml).asString().replace("<![CDATA[", "").replace("]]>", "");
    int accepted = 0;
    for (Charset charset : Charset.availableCharsets().values()) {
      WriteOptions options;
      try {
        options = WriteOptions.defaults().withEncoding(charset);
      } catch (IllegalArgumentException refused) {
        continue;
      }
      accepted++;
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Xml.parse(xml).write(bytes, options);
      String actual =
          assertDoesNotThrow(() -> Xml.read(bytes.toByteArray()).asString(), charset.name());
      assertEquals(expected, actual.replace("<![CDATA[", "").replace("]]>", ""), charset.name());
    }
    assertTrue(accepted > 100, accepted + " encodings");
  }

  @Test
  void splitsCdataAroundAReferenceAndSaysSo() {
    List<Loss> losses = new ArrayList<>();
    String text =
        Xml.parse("<a><![CDATA[x€y]]></a>")
            .onLoss(losses::add)
            .asString(BARE.withEncoding(StandardCharsets.US_ASCII));
    assertTrue(text.endsWith("<a><![CDATA[x]]>&#x20AC;<![CDATA[y]]></a>\n"), text);
    assertEquals(List.of(Loss.Kind.CDATA), losses.stream().map(Loss::kind).toList());
  }

  @Test
  void followsTheEncodingOfAWriter() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Writer latin = new OutputStreamWriter(bytes, StandardCharsets.ISO_8859_1);
    Xml.parse("<a>é€</a>").write(latin);
    assertEquals("<a>é€</a>\n", Xml.read(bytes.toByteArray()).asString(BARE));
    assertThrows(
        IllegalArgumentException.class,
        () -> Xml.parse("<a/>").write(latin, BARE.withEncoding(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<a><b><c/></b><!--d--></a> | <a>~ <b>~  <c/>~ </b>~ <!--d-->~</a>",
        "<a>   <b> </b> <c/>~~</a> | <a>~ <b> </b>~ <c/>~</a>",
        "<a><p><b><i/></b>late</p></a> | <a>~ <p><b><i/></b>late</p>~</a>",
        "<a><p><b>x</b> <i>y</i></p></a> | <a>~ <p><b>x</b> <i>y</i></p>~</a>",
        "<a><p><![CDATA[]]><i/></p></a> | <a>~ <p><![CDATA[]]><i/></p>~</a>",
        "<a><v xml:space=\"preserve\"> <b><c/></b></v></a> | <a>~ <v xml:space=\"preserve\"> <b><c/></b></v>~</a>"
      })
  void indentsOnlyWhereThereIsNoText(String xml, String indented) {
    String once = Xml.parse(xml.replace('~', '\n')).asString(BARE.withIndent(1));
    assertEquals(indented.replace('~', '\n') + '\n', once);
    assertEquals(once, Xml.parse(once).asString(BARE.withIndent(1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<!ELEMENT p (#PCDATA|b|i)*>", "<!ENTITY % d '<!ELEMENT p (#PCDATA|b|i)*>'>%d;"})
  void doesNotIndentWhatTheDtdDeclaresMixed(String subset) {
    String word = "<p><b>un</b><i>broken</i></p>";
    String words = "<p><b>two</b>\n<i>words</i></p>";
    String xml = "<!DOCTYPE t [" + subset + "]><t>" + word + words + "</t>";
    String text = Xml.parse(xml).asString(BARE.withIndent(1));
    assertTrue(text.endsWith("<t>\n " + word + "\n " + words + "\n</t>\n"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void endsEveryLineWithTheSeparator(String separator) {
    XmlSource source =
        Xml.parse(
            "<!DOCTYPE a [<!ENTITY e 'x\ny'>]><a b='&#10;'><!--1\n2--><c>3\n4&#13;<![CDATA[\n]]></c></a>");
    for (WriteOptions options : List.of(WriteOptions.defaults(), BARE.withIndent(2))) {
      String plain = source.asString(options);
      String text = source.asString(options.withLineSeparator(separator));
      assertEquals(plain.replace("\n", separator), text);
      assertEquals(plain, Xml.parse(text).asString(options));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<a><b/></a><!--c--><d/> | <a>~ <b/>~</a><!--c--><d/>",
        "<a><b/></a>~<d/> | <a>~ <b/>~</a>~<d/>",
        "<a><b/><c/></a> text | <a><b/><c/></a> text"
      })
  void indentsInsideAFragmentThatHasNoText(String fragment, String indented) {
    XmlSource source = Xml.parse("<r>" + fragment.replace('~', '\n') + "</r>").children();
    assertEquals(indented.replace('~', '\n'), source.asString(BARE.withIndent(1)));
  }

  @Test
  void aFragmentHasOneDeclarationAndOnlyIfItNeedsIt() {
    XmlSource source = Xml.parse("<r>t<a/><b/></r>").children();
    assertEquals("t<a/><b/>", source.asString());
    assertEquals(
        "<?xml version=\"1.0\" encoding=\"US-ASCII\"?>t<a/><b/>",
        source.asString(BARE.withEncoding(StandardCharsets.US_ASCII)));
  }

  @Test
  void aFragmentReachesASaxHandlerBetweenTheDocumentEvents() {
    StringBuilder calls = new StringBuilder();
    DefaultHandler handler =
        new DefaultHandler() {
          @Override
          public void startDocument() {
            calls.append('[');
          }

          @Override
          public void characters(char[] text, int start, int length) {
            calls.append(text, start, length);
          }

          @Override
          public void endDocument() {
            calls.append(']');
          }
        };
    Xml.parse("<r>t<a>u</a></r>").children().sendTo(new SaxOutput(handler));
    Xml.parse("<r/>").children().sendTo(new SaxOutput(handler));
    assertEquals("[tu][]", calls.toString());
  }

  @Test
  void refusesALineSeparatorThatWouldBeText() {
    assertThrows(IllegalArgumentException.class, () -> BARE.withLineSeparator("\u0085"));
  }

  @Test
  void indentsByTabsUntilSpacesAreAskedFor() {
    XmlSource source = Xml.parse("<a><b><c/></b></a>");
    assertEquals("<a>\n\t<b>\n\t\t<c/>\n\t</b>\n</a>\n", source.asString(BARE.withTabIndent()));
    assertEquals(
        source.asString(BARE.withIndent(2)), source.asString(BARE.withTabIndent().withIndent(2)));
  }

  @ParameterizedTest
  @CsvSource({"COMPACT, <b c=\"d\"/>", "SPACED, <b c=\"d\" />", "EXPANDED, <b c=\"d\"></b>"})
  void writesEmptyTagsInTheChosenStyle(EmptyTags style, String tag) {
    String text = Xml.parse("<a><b c='d'/></a>").asString(BARE.withEmptyTags(style).withIndent(1));
    assertEquals("<a>\n " + tag + "\n</a>\n", text);
  }

  @Test
  void keepsBlankLinesOnRequest() {
    XmlSource source = Xml.parse("<a>\n\n<b/><c/>\n \t\n\n    <!--d-->\n<e/>\n\n</a>");
    assertEquals(
        "<a>\n\n <b/>\n <c/>\n\n\n <!--d-->\n <e/>\n\n</a>\n",
        source.asString(BARE.withIndent(1).keepingBlankLines()));
    assertEquals(
        "<a>\n <b/>\n <c/>\n <!--d-->\n <e/>\n</a>\n", source.asString(BARE.withIndent(1)));
  }

  @Test
  void leavesADefaultToTheSubset() {
    String text = Xml.parse("<!DOCTYPE a [<!ATTLIST a b CDATA 'x'>]><a/>").asString(BARE);
    assertEquals("<!DOCTYPE a [\n<!ATTLIST a b CDATA \"x\">\n]>\n<a/>\n", text);
  }

  @Test
  void keepsADefaultFromChangingANamespace() {
    String text =
        write(
            "<!DOCTYPE a [<!ATTLIST b xmlns CDATA 'urn:dtd'>]><a/>",
            out -> {
              out.startElement(Name.of("b"));
              out.startContent();
              out.endElement();
            });
    assertTrue(text.endsWith("<a><b xmlns=\"\"/></a>\n"), text);
  }

  @Test
  void writesTheNamesOfTheFifthEdition() {
    String xml = "<!DOCTYPE ሀ [\n<!ELEMENT ሀ ANY>\n]>\n<ሀ țară=\"1\"><𠀀/></ሀ>\n";
    assertEquals(xml, Xml.parse(xml).asString(BARE));
  }

  @Test
  void refusesWhatWouldNotReadBack() {
    assertRefused("U+000D in a comment", "<a/>", out -> out.comment("x\ry"));
    assertRefused("starts with whitespace", "<a/>", out -> out.processingInstruction("p", " d"));
    assertRefused("&e; would be ill-formed", "<!DOCTYPE a><a/>", out -> out.entityReference("e"));
    assertRefused(
        "p:c, whose prefix is not declared",
        "<!DOCTYPE a [<!ATTLIST b p:c CDATA 'd'>]><a/>",
        out -> out.startElement(Name.of("b")),
        Receiver::startContent);
    assertRefused(
        "extra spaces",
        "<!DOCTYPE a [<!ATTLIST b c NMTOKENS #IMPLIED>]><a/>",
        out -> out.startElement(Name.of("b")),
        out -> out.attribute(Name.of("c"), "x  y", AttributeType.CDATA, true),
        Receiver::startContent);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a>&#1;</a>",
        "<a xmlns:p='urn:p'><b xmlns:p=''/></a>",
        "<!DOCTYPE a [<!ENTITY e '&#1;'>]><a/>",
        "<!DOCTYPE a [<!ATTLIST b c CDATA '&#1;'>]><a/>"
      })
  void refusesToWriteXml11AsXml10(String body) {
    XmlSource source = Xml.parse("<?xml version='1.1'?>" + body);
    assertEquals(source.asString(), Xml.parse(source.asString()).asString());
    String message =
        assertThrows(
                XmlException.class, () -> source.asString(BARE.withVersion(XmlVersion.XML_1_0)))
            .getMessage();
    assertTrue(message.contains("XML_1_1"), message);
  }

  private static void assertRefused(String problem, String document, Events... events) {
    String message = assertThrows(XmlException.class, () -> write(document, events)).getMessage();
    assertTrue(message.contains(problem), message);
  }

  /** Writes the document with these events added at the end of its root. */
  private static String write(String document, Events... events) {
    Filter adder =
        next ->
            new ProxyReceiver(next) {
              @Override
              public void endElement() {
                Arrays.stream(events).forEach(each -> each.sendTo(next));
                super.endElement();
              }
            };
    return Xml.parse(document).filter(adder).asString(BARE);
  }

  private interface Events {
    void sendTo(Receiver out);
  }
}
