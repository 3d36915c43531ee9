package org.xmlgraft.write.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.EmptyTags;
import org.xmlgraft.write.Serializer;
import org.xmlgraft.write.WriteOptions;

/** Each row is an original, the tree in some other spelling, and the text that must be written. */
class LayoutTest {
  private static final WriteOptions PLAIN = WriteOptions.defaults();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <r  b = '1' a="&#50;" />       | <r a='2' b="it's"/>     | <r  b = 'it&apos;s' a="&#50;" />
          <r a='&#233;x&#233;'/>         | <r a='éyé'/>            | <r a='&#233;y&#233;'/>
          <r a='1'/>                     | <r b='2' a='1'/>        | <r a='1' b='2'/>
          <r~ a='1'~ b='2'~/>            | <r a='1' b='2' c='3'/>  | <r~ a='1'~ b='2'~ c='3'~/>
          <r a='1'~   b='2'/>            | <r b='2'/>              | <r b='2'/>
          <r><a k='1'/><b/></r>          | <r><a k='1'/><b n='2'/></r> | <r><a k='1'/><b n='2'/></r>
          <r><a k='1' /></r>             | <r><a k='1'/><b n='2'/></r> | <r><a k='1' /><b n='2' /></r>
          <r><a></a></r>                 | <r><a/><b/></r>         | <r><a></a><b></b></r>
          <r><a~ k='1'~ n='2'/></r>      | <r><a k='1' n='2'/><b x='3' y='4'/></r> | <r><a~ k='1'~ n='2'/><b~ x='3'~ y='4'/></r>
          <r />                          | <r>t</r>                | <r>t</r>
          <r >t</r >                     | <s/>                    | <s ></s >
          <r>&#65;&gt;b>&#67;</r>        | <r>A>x>C</r>            | <r>&#65;&gt;x>&#67;</r>
          <r>&#x1F600;</r>               | <r>😁</r>               | <r>😁</r>
          <r><![CDATA[old]]></r>         | <r>1 &lt; 2]]&gt;</r>   | <r><![CDATA[1 < 2]]]]><![CDATA[>]]></r>
          <r><![CDATA[ab]]></r>          | <r>a<i/>b</r>           | <r><![CDATA[a]]><i/><![CDATA[b]]></r>
          <r>&#65;b</r>                  | <r>A<![CDATA[b]]></r>   | <r>&#65;<![CDATA[b]]></r>
          <r>&#65;<x/><![CDATA[b]]></r>  | <r>Ab</r>               | <r>&#65;<![CDATA[b]]></r>
          <r>]]<x/>></r>                 | <r>]]&gt;</r>           | <r>]]&gt;</r>
          <r>^<x/>~</r>                  | <r>~~</r>               | <r>^~~</r>
          <r>a^~b~c</r>                  | <r>a~n~b~d</r>          | <r>a^~n^~b^~d</r>
          <r><!--a^~b~--><?p   d?></r>   | <r><!--a~c~--><?p e?></r> | <r><!--a^~c~--><?p   e?></r>
          <r><a  k='1'/><b ></b></r>     | <r><b/><a k='1'/></r>   | <r><b ></b><a  k='1'/></r>
          <r><p><a  k='1'>&#65;</a></p><q/></r> | <r><p/><q><n><a k='2'>A</a></n></q></r> | <r><p></p><q><n><a  k='2'>&#65;</a></n></q></r>
          <r xmlns:p='u'><a xmlns:p='u'/></r> | <r xmlns:p='u'><a k='1'/></r> | <r xmlns:p='u'><a xmlns:p='u' k='1'/></r>
          <r xmlns:p='u'><a  xmlns:p='u'/></r> | <r xmlns:p='v'><a/></r> | <r xmlns:p='v'><a/></r>
          <r xmlns='u'><a >t</a></r>     | <r xmlns='v'><a xmlns='u'>t</a></r> | <r xmlns='v'><a xmlns='u' >t</a></r>
          <r xmlns:xml='http://www.w3.org/XML/1998/namespace'/> | <r k='1'/> | <r xmlns:xml='http://www.w3.org/XML/1998/namespace' k='1'/>
          <!--a-->~~<r/>~                | <!--a--><?n?><r/><!--z--> | <!--a-->~~<?n?>~<r/>~<!--z-->~
          <!--a-->~<!DOCTYPE  r>~<r/>    | <r/>                    | ~<r/>
          <r/>                           | <!DOCTYPE r><r/>        | <!DOCTYPE r>~<r/>
          <?xml version='1.0' ?><r/>     | <?xml version='1.1' standalone='yes'?><r/> | <?xml version='1.1' standalone='yes' ?><r/>
          """)
  void onlyTheChangeIsNew(String original, String tree, String expected) {
    assertWrites(lines(expected), lines(original), lines(tree), PLAIN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <r>&t; a &t;</r>          | <r>text b text</r>          | <r>&t; b &t;</r>
          <r>&t; &t;</r>            | <r>next text</r>            | <r>next &t;</r>
          <r k='&t;-1'/>            | <r k='text-2'/>             | <r k='&t;-2'/>
          <r>&t;</r>                | <r>te<n/>xt</r>             | <r>te<n/>xt</r>
          <r>&m;,&m;,&m;</r>        | <r>(<i>text</i>),(<i>x</i>),(<i>text</i>)</r> | <r>&m;,(<i>x</i>),&m;</r>
          <r>&m;</r>                | <r>(<i>text</i>)<n/></r>    | <r>&m;<n/></r>
          <r>&m;</r>                | <r>()</r>                   | <r>()</r>
          <r>a&x;b</r>              | <r>a&x;c</r>                | <r>a&x;c</r>
          <r><d/></r>               | <r><d k='on' n='1'/></r>    | <r><d n="1"/></r>
          <r><d/></r>               | <r><d k='off'/></r>         | <r><d k="off"/></r>
          <r><d l=' a  b '/></r>    | <r><d l='a b' n='1'/></r>   | <r><d l=' a  b ' n='1'/></r>
          <r><d l=' a  b '/></r>    | <r><e l='a b' k='on'/></r>  | <r><e l='a b' k='on'/></r>
          """)
  void entitiesAndDefaultsStayWhereTheyStillHold(String original, String tree, String expected) {
    String docType =
        "<!DOCTYPE r [ <!ENTITY  t 'text'><!ENTITY m '(<i>&t;</i>)'><!ENTITY x SYSTEM 'x.xml'>"
            + "<!ATTLIST d k CDATA 'on' l NMTOKENS #IMPLIED> ]>";
    assertWrites(docType + expected, docType + original, docType + tree, PLAIN);
  }

  @Test
  void aChangedDocTypeKeepsWhatStillMeansTheSame() {
    String original = "<!DOCTYPE r SYSTEM 'a' [ <!ENTITY t 'x'> ]><r  k='&t;'>&t;</r>";
    assertWrites(
        "<!DOCTYPE r SYSTEM \"b\" [ <!ENTITY t 'x'> ]><r  k='&t;'>&t;</r>",
        original,
        original.replace("'a'", "'b'"),
        PLAIN);
    assertWrites("<r  k='x'>x</r>", original, "<r k='x'>x</r>", PLAIN);
    String redefined = write(original, "<!DOCTYPE r [<!ENTITY t 'y'>]><r k='x'>x</r>", PLAIN);
    assertTrue(redefined.contains("\"y\"") && redefined.endsWith("<r  k='x'>x</r>"), redefined);
  }

  @Test
  void aSubsetThatTheTreeLacksStaysUnlessItWouldChangeTheContent() {
    String docType = "<!DOCTYPE r [<!ATTLIST a k CDATA 'on' l NMTOKEN #IMPLIED>]>";
    String original = docType + "<r><a/></r>";
    assertWrites(original, original, "<!DOCTYPE r><r><a k='on'/></r>", PLAIN);
    for (String root : List.of("<r><a/></r>", "<r><a k=\"on\" l=\" \"/></r>")) {
      assertWrites("<!DOCTYPE r>" + root, original, "<!DOCTYPE r>" + root, PLAIN);
    }
  }

  @Test
  void strippingCommentsChangesNothingElse() {
    String original =
        "<!--a-->\r\n<!DOCTYPE r [ <!--b--> <!ENTITY e '<!--kept-->'> ]><r  k='1'>&#65;<!--c-->\r\n<x /></r>";
    assertEquals(
        original.replaceAll("<!--[abc]-->", ""),
        Xml.parse(original)
            .filter(CommentStripper.COMMENTS)
            .asString(PLAIN.withLayoutOf(original)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <r>~ <a/>~</r>              | <r>~ <a/>~<b><c>t</c></b></r> | <r>~ <a/>~ <b>~  <c>t</c>~ </b>~</r>
          <r>^~ <a/>^~^~ <z/>^~</r>   | <r>~ <a/>~~ <b/><z/>~</r> | <r>^~ <a/>^~ <b/>^~^~ <z/>^~</r>
          <r>~ <a/>~ <b/>~~ <c/>~</r> | <r>~ <a/>~ ~~ <c/>~</r>    | <r>~ <a/>~~ <c/>~</r>
          <r>~ <a/> <!--c-->~</r>     | <r>~ <a/> ~</r>            | <r>~ <a/>~</r>
          <r>~~ <a>1</a>~</r>         | <r>~~ ~<b>2</b></r>        | <r>~~ <b>2</b>~</r>
          <r>~   <a/>~</r>            | <r>~   <a><b/></a>~</r>    | <r>~   <a>~      <b/>~   </a>~</r>
          <r/>                        | <r><a/></r>                | <r>~  <a/>~</r>
          <r><a/></r>                 | <r><a/><b><c/></b></r>     | <r><a/><b><c/></b></r>
          <r>~ <a/>~</r>              | <r>~ <a/>~<p>t<b><i/></b></p></r> | <r>~ <a/>~ <p>t<b><i/></b></p>~</r>
          <r>~ <a/>~</r>              | <r>~ <a/>~<p><b/> <i/></p></r> | <r>~ <a/>~ <p><b/> <i/></p>~</r>
          <r>t~ <a/>~</r>             | <r>t~ <a/>~<b/></r>        | <r>t~ <a/>~<b/></r>
          <r xml:space='preserve'>~ <a/>~</r> | <r xml:space='preserve'>~ ~</r> | <r xml:space='preserve'>~ ~</r>
          <r>~ <a>~  <x~   k='1'/>~ </a>~ <b/>~</r> | <r>~ ~ <b><a>~  <x k='1'/>~ </a></b>~</r> | <r>~ <b>~  <a>~   <x~    k='1'/>~  </a>~ </b>~</r>
          <!--a-->~<!--b-->~<r/>~     | <r/>                       | <r/>~
          """)
  void addedAndRemovedNodesMayBringTheirLines(String original, String tree, String expected) {
    assertEquals(lines(expected), write(lines(original), lines(tree), PLAIN.indentingChanges()));
  }

  @Test
  void aDeclaredMixedElementIsNotIndented() {
    String docType = "<!DOCTYPE p [<!ELEMENT p (#PCDATA|b)*>]>";
    String tree = docType + "<p>\n <b/><b/>\n</p>";
    assertEquals(tree, write(docType + "<p>\n <b/>\n</p>", tree, PLAIN.indentingChanges()));
  }

  @Test
  void chosenStylesApplyOnlyToWhatIsNew() {
    WriteOptions options =
        PLAIN.withEmptyTags(EmptyTags.SPACED).withLineSeparator("\r\n").withTabIndent();
    assertEquals(
        "<r>\n <a/>\r\n <b>\r\n \t<c />\r\n </b>\n</r>",
        write("<r>\n <a/>\n</r>", "<r>\n <a/>\n<b><c/></b></r>", options));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, true",
    "UTF-16, UTF-16LE, true",
    "UTF-16, UTF-16BE, true",
    "UTF-16BE, UTF-16BE, false",
    "UTF-32, UTF-32LE, true",
    "latin1, ISO-8859-1, false",
    "IBM037, IBM037, false"
  })
  void theEncodingAndItsMarkStay(String declared, Charset charset, boolean marked) {
    String xml = (marked ? "\uFEFF" : "") + "<?xml version='1.0' encoding='%s'?>\n<r k='é'>%s</r>";
    String euro = charset.name().startsWith("UTF") ? "€" : "&#x20AC;";
    assertArrayEquals(
        xml.formatted(declared, euro).getBytes(charset),
        bytes(
            "<r k='é'>€</r>", PLAIN.withLayoutOf(xml.formatted(declared, "x").getBytes(charset))));
  }

  @Test
  void aCharacterThatHasTwoCodesKeepsItsOwn() {
    // Both 0xEEF9 and 0x81CA are the not sign in this encoding, and Java writes the second.
    String xml =
        "<?xml version='1.0' encoding='windows-31j'?><r>\u00EE\u00F9<a k='%d'/>\u00EE\u00F9</r>";
    byte[] changed = xml.formatted(2).getBytes(ISO_8859_1);
    WriteOptions options = PLAIN.withLayoutOf(xml.formatted(1).getBytes(ISO_8859_1));
    assertArrayEquals(changed, bytes(Xml.read(changed).asString(), options));
  }

  @Test
  void anotherEncodingChangesTheDeclarationAndWhatItLacks() {
    String xml = "<?xml version='1.0'?><r  k='é'><![CDATA[aéb]]><x /></r>";
    assertEquals(
        "<?xml version='1.0' encoding='US-ASCII'?><r  k='&#xE9;'><![CDATA[a]]>&#xE9;<![CDATA[b]]><x /></r>",
        new String(bytes(xml, PLAIN.withEncoding(US_ASCII).withLayoutOf(xml)), US_ASCII));
  }

  @Test
  void whatCannotBeEncodedIsAnErrorWithItsPathAndWritesNothing() {
    WriteOptions options =
        PLAIN.withLayoutOf("<?xml version='1.0' encoding='US-ASCII'?><r><a/></r>");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    XmlException e =
        assertThrows(
            XmlException.class, () -> Xml.parse("<r><a><!--é--></a></r>").write(out, options));
    assertEquals(XmlException.Kind.UNWRITABLE, e.kind());
    assertEquals("/r/a/comment()", e.location().path());
    assertEquals(0, out.size());
  }

  @Test
  void anotherVersionRespellsWhatItReadsOtherwise() {
    assertWrites(
        "<?xml version='1.1'?><r >&#x85;</r>",
        "<?xml version='1.0'?><r >\u0085</r>",
        "<r>\u0085</r>",
        PLAIN.withVersion(XmlVersion.XML_1_1));
    assertWrites(
        "<?xml version='1.0'?><r\n>\n</r>",
        "<?xml version='1.1'?><r\u0085>\u2028</r>",
        "<r>\n</r>",
        PLAIN.withVersion(XmlVersion.XML_1_0));
  }

  @Test
  void anIllFormedOriginalIsNamed() {
    XmlException e = assertThrows(XmlException.class, () -> write("<r>\n<", "<r/>", PLAIN));
    assertTrue(e.reason().startsWith("The original"), e::getMessage);
    assertEquals(2, e.location().line());
  }

  @Test
  void readOptionsApplyToTheOriginal(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("c.xml"), "<c>1</c>");
    String xml =
        "<!DOCTYPE r [<!ELEMENT r (c|a)*><!ENTITY c SYSTEM 'c.xml'>]><r>\n&c;\n<a>%s</a>\n</r>";
    Path file = Files.writeString(folder.resolve("r.xml"), xml.formatted("old"));
    Path changed = Files.writeString(folder.resolve("s.xml"), xml.formatted("new"));
    ReadOptions local = ReadOptions.defaults().withExternalAccess(ExternalAccess.INPUT_FOLDER);
    for (ReadOptions reading :
        List.of(
            local,
            local.withEntityReferences(),
            local.withoutIgnorableWhitespace(),
            local.withoutNamespaces())) {
      assertEquals(
          xml.formatted("new"),
          Xml.read(changed, reading).asString(PLAIN.withLayoutOf(file, reading)));
    }
  }

  @Test
  void aSerializerKeepsTheLayoutForEachStream() {
    StringWriter out = new StringWriter();
    Serializer serializer = new Serializer(out, PLAIN.withLayoutOf("<r  k='0'/>"));
    Xml.parse("<r k=\"1\"/>").sendTo(serializer);
    Xml.parse("<r k=\"2\"/>").sendTo(serializer);
    assertEquals("<r  k='1'/><r  k='2'/>", out.toString());
  }

  @Test
  void anEditAtTheBottomOfADeepDocumentNeedsNoStack() throws Exception {
    String xml = "<e  k='1'>".repeat(9000) + "#" + "</e >".repeat(9000);
    FutureTask<String> task = new FutureTask<>(() -> write(xml, xml.replace("#", "new"), PLAIN));
    new Thread(null, task, "small stack", 256 * 1024).start();
    assertEquals(xml.replace("#", "new"), task.get());
  }

  /** A row of a table cannot hold a line end, so ^ is a carriage return and ~ a line feed. */
  private static String lines(String text) {
    return text.replace('^', '\r').replace('~', '\n');
  }

  private static void assertWrites(
      String expected, String original, String tree, WriteOptions options) {
    assertEquals(expected, write(original, tree, options));
    assertEquals(List.of(), Xml.compare(tree, expected).differences());
  }

  private static String write(String original, String tree, WriteOptions options) {
    return Xml.parse(tree).asString(options.withLayoutOf(original));
  }

  private static byte[] bytes(String tree, WriteOptions options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Xml.parse(tree).write(out, options);
    return out.toByteArray();
  }
}
