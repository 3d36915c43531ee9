package org.xmlgraft.it.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/**
 * Our parser gives the verdicts and events of the JDK's, wherever that one follows the
 * specification.
 */
class ParserAgreementTest {
  private static final int MUTATIONS = Integer.getInteger("xmlgraft.mutations", 3_000);

  /** Bytes, written as Latin-1, as are the pieces below. */
  private static final String BODY =
      "<!--c--><?p d?>\n<r xmlns='urn:d' xmlns:p=\"urn:p\" a='1 &amp;\t2' p:a=\"&#x10000;\">\n"
          + "  <p:e xml:lang='fr'>caf\u00C3\u00A9 &lt; ]] \u00F0\u009F\u0098\u0080</p:e >\r\n"
          + "\t<e xmlns=''/><![CDATA[<]]]>x<?q?><!-- - --><\u00C3\u00A9l\u00C3\u00A9ment/></r>\n<!--z-->";

  private static final List<String> PROLOGS =
      List.of(
          "",
          "<?xml version='1.0'?>",
          "\u00EF\u00BB\u00BF<?xml version=\"1.0\" encoding=\"utf-8\" standalone=\"yes\" ?>\n",
          "<!DOCTYPE p:r SYSTEM 'r.dtd'>",
          "<?xml version='1.0'?>\n<!DOCTYPE r PUBLIC '-//W3C//DTD XHTML 1.1//EN'\n 'x.dtd'>\n");

  private static final List<String> PIECES =
      List.of(
          ("<|>|/|&|;|:|'|\"|=| |\n|\r\n|\t|]]>|--|?>|<!|<?xml ?>|[|]|\0|\1|1|-|x|xml|xmlns|xmlns:"
                  + "|&nbsp;|&e;|&#0;|&#9;|&#xD800;|&#xFFFE;|&#x110000;| a='2'| xmlns:p=''| p:a='1'"
                  + "| xmlns:xml='http://www.w3.org/XML/1998/namespace'| xmlns:q='urn:p' q:a=''"
                  + "|<e>|</e>|<e/>|<xmlns:e/>|<!DOCTYPE r>|<![CDATA[]]>|\u00B7|\u00FF|\u00C2\u00B7"
                  + "|\u00C0\u00BC|\u00E0\u0080\u00BC|\u00ED\u00A0\u0080|\u00EF\u00BF\u00BE|\u00C2\u0085"
                  + "|\u00F4\u0090\u0080\u0080|\u00E2\u0080\u00A8")
              .split("\\|"));

  @Test
  void readsUsualDocuments() {
    for (String prolog : PROLOGS) {
      byte[] bytes = (prolog + BODY).getBytes(ISO_8859_1);
      assertNull(agreeOn(bytes).error(), prolog);
      assertNull(agreeOn(new String(bytes, UTF_8)).error(), prolog);
    }
    assertNull(agreeOn(longDocument("\n", "")).error());
  }

  @Test
  void carriesNothingOverFromOneDocumentToTheNext() {
    for (int i = 0; i < 10; i++) {
      assertNull(agreeOn("<p:r xmlns:p='urn:p' xmlns='urn:d'>\n\n<e p:a=''/></p:r>\r").error());
      assertNull(agreeOn("<!DOCTYPE r SYSTEM 'r.dtd'><r><e/></r>").error());
      assertNull(agreeOn("<p:r xmlns:p='urn:" + i % 5 + "'><e p:a=''/></p:r>").error());
    }
    assertNotNull(agreeOn("<r><e p:a=''/></r>").error());
  }

  @Test
  void seesNothingOfALongTextInTheNextDocument() {
    String unclosed = "<r>" + "text ".repeat(100_000);
    for (String next : List.of("<r>text</r>", "<r>text", unclosed, unclosed + "&amp;</r>")) {
      assertNull(agreeOn(unclosed + "</r>").error());
      assertEquals(next.endsWith("</r>"), agreeOn(next).error() == null);
    }
  }

  @Test
  void placesTheSameDocTypeInEachDocumentThatHasIt() {
    for (String systemId : List.of("urn:first", "urn:second")) {
      agree(
          systemId,
          options -> {
            InputSource input =
                new InputSource(new StringReader("<!DOCTYPE r SYSTEM 'r.dtd'><r/>"));
            input.setSystemId(systemId);
            return Xml.read(input, options);
          });
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE r [<!ENTITY e 'v'><!ATTLIST r a CDATA 'd'>]><r>&e;</r>",
        "<!--a--><!DOCTYPE r SYSTEM 'r.dtd'><r><e/>a&unread;b</r>",
        "<!DOCTYPE r PUBLIC '-//W3C//DTD XHTML 1.1//EN' 'x'><r><e/>a&nbsp;b<e a='&eacute;'/></r>",
        "<!DOCTYPE r PUBLIC 'a\nb' 'x'>\n<r/>",
        "<?xml version='1.1'?><r>&#1;\u0085<\u1200/></r>",
        "<?xml version='1.0'\n?>\n<r/>",
        "<?xml version='1.0' encoding='ISO-8859-1'?><r><e/>\u00E9</r>",
        "<r><e xmlns='a\tb'/></r>"
      })
  void readsUnusualDocuments(String xml) {
    byte[] bytes = xml.getBytes(UTF_8);
    ParserTranscript read = agree(xml, options -> Xml.read(new InPieces(bytes, 1), options));
    assertNull(read.error());
    agreeOn(xml);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<r>\u00C0\u00BC</r>",
        "<r></\0r>",
        "<r xmlns\u00B7p='u'/>",
        "<r xmlns:p=''/>",
        "<r xmlns='\u00EF\u00BF\u00BF'/>",
        "<r xmlns:1='u'/>",
        "<r xmlns:p='u'><p:1/></r>",
        "<r><xmlns:e/></r>",
        "<r><?a:b?></r>",
        "<?xml\1version='1.0'?><r/>",
        "<?xml version='1.0' encoding='US-ASCII'?><r>\u00C3\u00A9</r>",
        "<!DOCTYPE r><!DOCTYPE r><r/>",
        "<r>\u00E2\u0082",
        ""
      })
  void refusesWhatAHastyParserMightAccept(String latin1) {
    assertNotNull(agreeOn(latin1.getBytes(ISO_8859_1)).error());
  }

  @ParameterizedTest
  @ValueSource(strings = {"<r><e/>\uD800</r>", "<r>\uDC00x</r>", "<r/>\uD800"})
  void refusesHalfASurrogatePair(String xml) {
    assertNotNull(agreeOn(xml).error());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "\r\n"})
  void findsWhatComesLateInALongDocument(String lineEnd) {
    assertNull(agreeOn(longDocument(lineEnd, "a&nbsp;<p:e/>")).error());
    for (String fault : List.of("</wrong>", "<q:e/>", "\1")) {
      String xml = longDocument(lineEnd, fault);
      assertNotNull(agreeOn(xml.getBytes(UTF_8)).error());
    }
  }

  @Test
  void readsWhatWouldFillItsTables() {
    for (String xml :
        List.of(
            "<r>" + repeat(30_000, i -> "<element" + i + "/>") + "</r>",
            "<r>" + repeat(1_100, i -> "<e xmlns:p" + i + "='u'/>") + "</r>",
            "<r>" + repeat(100, i -> "<e xmlns='urn:" + i + "'/>") + "</r>",
            "<r><e" + repeat(9_000, i -> " attribute" + i + "=''") + "/></r>",
            "<r/>" + "<!--epilog-->".repeat(12_000))) {
      ParserTranscript read = agreeOn(xml);
      assertNull(read.error());
    }
    assertNull(agreeOn("<r>" + "long text ".repeat(50_000) + "<e/></r>").error());
    assertNull(agreeOn("<r>" + "x&amp;".repeat(50_000) + "</r>").error());
  }

  @Test
  void keepsEveryLimitToTheUnit() {
    String xml = "<r><pre:local xmlns:pre='urn:abc' a='' b=''><e><?target?></e></pre:local></r>";
    for (Limit limit : List.of(Limit.DEPTH, Limit.ATTRIBUTES, Limit.NAME_LENGTH)) {
      int refused = 0;
      for (int value = xml.length(); value > 0; value--) {
        int most = value;
        ParserTranscript read =
            agree(limit + " " + most, options -> Xml.parse(xml, options.withLimit(limit, most)));
        refused += read.error() == null ? 0 : 1;
      }
      assertTrue(refused > 0 && refused < xml.length(), limit.name());
    }
  }

  @Test
  void stopsAtTheSizeLimitAlike() {
    byte[] xml = longDocument("\n", "").getBytes(UTF_8);
    for (int most : new int[] {4, 1_000, 100_000, xml.length - 1}) {
      List<String> messages = new ArrayList<>();
      for (String name : List.of("jdk", "xmlgraft")) {
        XmlSource source = Xml.read(xml, parser(name).withLimit(Limit.INPUT_SIZE, most));
        messages.add(
            assertThrows(XmlException.class, source::asString)
                .getMessage()
                .replaceFirst(", column \\d+", ""));
      }
      assertEquals(messages.get(0), messages.get(1));
    }
    assertNull(
        agree("", options -> Xml.read(xml, options.withLimit(Limit.INPUT_SIZE, xml.length)))
            .error());
  }

  @Test
  void readsLoneCarriageReturnsAlike() {
    String xml = "<r\ra='\r'>\r\r<!--\r--><?p \r\r?><![CDATA[\r]]>a\r</r\r>\r";
    assertEquals(
        Xml.parse(xml, parser("jdk")).asString(), Xml.parse(xml, parser("xmlgraft")).asString());
  }

  @Test
  void reportsAFailingStreamAlike() {
    IOException failure = new IOException("unplugged");
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw failure;
          }
        };
    byte[] start = ("<r>" + "<e>text</e>\n".repeat(200)).getBytes(UTF_8);
    ParserTranscript read =
        agree(
            "",
            options -> Xml.read(new SequenceInputStream(new InPieces(start, 1), failing), options));
    assertSame(failure, read.error().getCause());
  }

  @Test
  void letsAReceiversExceptionThroughOnce() {
    List<Name> seen = new ArrayList<>();
    Receiver failing =
        new Receiver() {
          @Override
          public void startElement(Name name) {
            seen.add(name);
            throw new IllegalStateException();
          }
        };
    assertThrows(IllegalStateException.class, () -> Xml.parse("<r/>").sendTo(failing));
    assertEquals(List.of(Name.of("r")), seen);
  }

  @Test
  void placesLossesAlike() {
    String xml = "<!--\u00E9--><!DOCTYPE r>\n<r b='' a=''/>";
    for (Class<?> type : List.of(org.w3c.dom.Document.class, org.dom4j.Document.class)) {
      List<Loss> fast = new ArrayList<>();
      List<Loss> jdk = new ArrayList<>();
      Xml.parse(xml, parser("xmlgraft")).onLoss(fast::add).to(type);
      Xml.parse(xml, parser("jdk")).onLoss(jdk::add).to(type);
      assertFalse(jdk.isEmpty());
      assertEquals(jdk, fast);
    }
  }

  @Test
  void keepsNoTreeAlive() {
    WeakReference<Object> tree =
        new WeakReference<>(Xml.parse("<r/>", parser("xmlgraft")).to(org.jdom2.Document.class));
    for (int i = 0; i < 10 && tree.get() != null; i++) {
      System.gc();
    }
    assertNull(tree.get());
  }

  @Test
  void agreesOnSeededMutations() {
    Random random = new Random(8);
    int accepted = 0;
    int refused = 0;
    for (int i = 0; i < MUTATIONS; i++) {
      StringBuilder xml = new StringBuilder(PROLOGS.get(i % PROLOGS.size()) + BODY);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(xml.length());
        String piece = random.nextInt(5) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
        xml.replace(at, at + random.nextInt(3), piece);
      }
      // The JDK's parser miscounts the columns after a lone carriage return.
      byte[] bytes = xml.toString().replaceAll("\r(?!\n)", "\n").getBytes(ISO_8859_1);
      ParserTranscript read = i % 3 == 0 ? agreeOn(new String(bytes, UTF_8)) : agreeOn(bytes);
      accepted += read.error() == null ? 1 : 0;
      refused += read.error() == null ? 0 : 1;
    }
    assertTrue(accepted > MUTATIONS / 20 && refused > MUTATIONS / 20, accepted + " and " + refused);
  }

  @Test
  void agreesOnTheCases() throws IOException {
    try (Stream<Path> files = Files.list(TestFiles.caseFile(""))) {
      // The JDK's parser is wrong about the two that are left out.
      Pattern judged =
          Pattern.compile("(?!carriage-return-in-entity|unread-parameter-entity).*\\.xml");
      agreeOnFiles(
          files.filter(file -> judged.matcher(file.getFileName().toString()).matches()).toList());
    }
  }

  @Test
  void agreesOnRealFiles() {
    agreeOnFiles(TestFiles.corpusFiles("real"));
  }

  private static void agreeOnFiles(List<Path> files) {
    assertFalse(files.isEmpty());
    files.forEach(file -> agree(file.toString(), options -> Xml.read(file, options)));
  }

  /** Returns a document so long that its start is forgotten by the time its end is read. */
  private static String longDocument(String lineEnd, String late) {
    String records =
        ("<e a='\u00E9'>\uD83D\uDE00" + " text".repeat(40) + "</e><e/>" + lineEnd).repeat(400);
    return "<?xml version='1.0'?><!--c--><!DOCTYPE r PUBLIC '-//W3C//DTD XHTML 1.1//EN' 'x'>"
        + ("<r xmlns='urn:d'><first>" + records + "</first>")
        + ("<p:second" + lineEnd + " xmlns:p='urn:&#x70;'><third>" + records + late)
        + "</third></p:second></r>";
  }

  private static String repeat(int times, IntFunction<String> piece) {
    return IntStream.range(0, times).mapToObj(piece).collect(Collectors.joining());
  }

  private static ReadOptions parser(String name) {
    return ReadOptions.defaults().withParser(name);
  }

  private static ParserTranscript agreeOn(String xml) {
    return agree(xml, options -> Xml.parse(xml, options));
  }

  private static ParserTranscript agreeOn(byte[] bytes) {
    return agree(
        new String(bytes, ISO_8859_1),
        options -> Xml.read(new ByteArrayInputStream(bytes), options));
  }

  private static ParserTranscript agree(String label, Function<ReadOptions, XmlSource> input) {
    ParserTranscript jdks = ParserTranscript.of(input, parser("jdk"));
    ParserTranscript ours = ParserTranscript.of(input, parser("xmlgraft"));
    String start = label.substring(0, Math.min(label.length(), 500));
    if (ours.error() == null && ours.hasFifthEditionName()) {
      return ours;
    }
    assertEquals(
        jdks.error() == null, ours.error() == null, () -> start + jdks.error() + ours.error());
    if (ours.error() == null) {
      assertIterableEquals(jdks.events(), ours.events(), start);
      assertIterableEquals(jdks.markupInContent(), ours.markupInContent(), start);
    } else {
      assertEquals(jdks.error().limit(), ours.error().limit(), start);
    }
    return ours;
  }
}
