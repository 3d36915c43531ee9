package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.Xml;
import org.xmlgraft.it.support.Parsers;
import org.xmlgraft.read.ReadOptions;

/** Files as people really save them: the same result as the clean file, or the real cause. */
@ParameterizedClass
@MethodSource(Parsers.BOTH)
class SavedFilesTest {
  private static final String BODY = "<a b='é\nx'>\ncrème\n<!--\n--></a>";

  @Parameter ReadOptions options;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,",
    "UTF-8, utf8",
    "UTF-16LE,",
    "UTF-16BE,",
    "UTF-16LE, UTF-16",
    "UTF-16BE, utf-16be",
    "UTF-16LE, unicode",
    "UTF-16LE, ISO-10646-UCS-2",
    "UTF-32LE,",
    "UTF-32BE,",
    "UTF-32LE, UTF-32",
    "UTF-32BE, ISO-10646-UCS-4"
  })
  void unicodeWithOrWithoutAMark(String actual, String declared) {
    String text = (declared == null ? "" : declaration(declared)) + BODY;
    assertReadsClean(text.getBytes(Charset.forName(actual)));
    assertReadsClean(('\uFEFF' + text).getBytes(Charset.forName(actual)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "latin1",
        "iso-8859-15",
        "CP1252",
        "Windows-1252",
        "MacRoman",
        "IBM850",
        "GB18030",
        "EUC-JP",
        "IBM037",
        "cp500"
      })
  void anyDeclaredEncoding(String name) {
    assertReadsClean((declaration(name) + BODY).getBytes(Charset.forName(name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void anyLineEnds(String lineEnd) {
    assertReadsClean(BODY.replace("\n", lineEnd).getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource({"iso-8859-8-i, ISO-8859-8, שלום", "korean, EUC-KR, 안녕", "csIBM273, IBM273, grün"})
  void registeredNamesThatJavaLacks(String declared, String actual, String text) {
    byte[] bytes =
        (declaration(declared) + "<a>" + text + "</a>").getBytes(Charset.forName(actual));
    assertEquals(text, Xml.read(bytes, options).to(org.jdom2.Element.class).getText());
  }

  @Test
  void anOptionOverridesTheDeclaration() {
    byte[] mislabelled = (declaration("UTF-8") + BODY).getBytes(StandardCharsets.ISO_8859_1);
    assertEquals(
        clean(),
        Xml.read(mislabelled, options.withEncoding(StandardCharsets.ISO_8859_1)).asString());
  }

  /** Each input stands for its ISO-8859-1 bytes, with ~ for a line feed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "~~<?xml version='1.0'?><a/> | 3 | Blank lines or spaces come before the XML declaration",
        "<a>~~café</a> | 3 | 0xE9 is not valid UTF-8, so the file is in another encoding, probably Windows-1252",
        "<?xml version='1.0' encoding='US-ASCII'?>~<a b='é'/> | 2 | 0xE9 is not valid US-ASCII",
        "<?xml version='1.0' encoding='cp1252'?>~<a>\u0081</a> | 2 | 0x81 is not valid windows-1252",
        "<?xml version='1.0' encoding='Shift_JIS'?>~<a>\u0081 </a> | 2 | is not valid Shift_JIS",
        "<!DOCTYPE a [~<!ENTITY e 'é'>]><a/> | 2 | 0xE9 is not valid UTF-8",
        "ï»¿<?xml version='1.0' encoding='latin1'?><a/> | 1 | its byte-order mark says UTF-8",
        "<?xml version='1.0' encoding='UTF-16'?><a/> | 1 | declares the encoding UTF-16",
        "<?xml version='1.0' encoding='klingon'?><a/> | 1 | no encoding called klingon",
        "`` | 1 | The input is empty",
        "~ ~ | 3 | The input is empty",
        "<!doctype html>~<html></html> | 1 | looks like HTML",
        "<!DOCTYPE html>~<html><p>a<br></p></html> | 2 | looks like HTML",
        "{\"a\": 1} | 1 | looks like JSON",
        "PK\3\4ÿÿ | 1 | zip archive",
        "Error 500 | 1 | Text comes before the root element",
        "<a>~1 < 2</a> | 2 | Write &lt; for the character",
        "<a>~<b xmlns:p=''/></a> | 2 | only XML 1.1 can undeclare a prefix",
        "<a>~x\1</a> | 2 | XML forbids the character U+0001. Remove it",
        "<!DOCTYPE a SYSTEM 'a' [<!ENTITY e '<b c=\"&u;\"/>'>]>~<a>&e;</a> | 2 | the entity &u;",
        "<a>~R & D</a> | 2 | A bare &",
        "<a href='?x=1&y=2'/> | 1 | A bare &",
        "<a>~&nbsp;</a> | 2 | &nbsp; is not declared",
        "<a>~<b ui:c=''/></a> | 2 | The prefix \"ui\" of ui:c is not declared",
        "<a>~<b>te | 2 | cut short",
        "<a>~<b c='d | 2 | cut short",
        "<a>~<!-- b | 2 | cut short",
        "<a>~Ã | 2 | cut short",
        "<!DOCTYPE a [~<!ENTITY e 'x | 2 | ends inside the DOCTYPE",
        "<a/>~<b/> | 2 | A document has one root"
      })
  void theRealCauseIsNamed(String input, int line, String cause) {
    byte[] bytes = input.replace('~', '\n').getBytes(StandardCharsets.ISO_8859_1);
    assertEquals(
        line, assertRefused(() -> Xml.read(bytes, options).asString(), cause).location().line());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<?xml version='1.0'?><!DOCTYPE a SYSTEM 'a' [<!--c--><?p?><!ATTLIST a b CDATA 'c'>]><a><![CDATA[d]]></a>",
        "<!DOCTYPE a SYSTEM 'a'>\n  <a/>"
      })
  void everyCutOfADocumentIsRefusedWithoutAWordOnStandardError(String whole) {
    PrintStream original = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      for (int length = 1; length < whole.length(); length++) {
        byte[] cut = whole.substring(0, length).getBytes(StandardCharsets.UTF_8);
        assertRefused(() -> Xml.read(cut, options).asString(), "cut short");
      }
    } finally {
      System.setErr(original);
    }
    assertEquals("", printed.toString(StandardCharsets.UTF_8));
  }

  @Test
  void aGzippedFileThatIsCutShort() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write("<a/>".getBytes(StandardCharsets.UTF_8));
    }
    for (int length : List.of(5, zipped.size() - 3)) {
      assertRefused(
          () -> Xml.read(Arrays.copyOf(zipped.toByteArray(), length), options).asString(),
          "cut short");
    }
  }

  private void assertReadsClean(byte[] bytes) {
    assertEquals(clean(), Xml.read(bytes, options).asString());
    assertEquals(clean(), Xml.read(new InPieces(bytes, 1), options).asString());
  }

  private static String clean() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<a b=\"é x\">\ncrème\n<!--\n--></a>\n";
  }

  private static String declaration(String encoding) {
    return "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>";
  }
}
