package org.xmlgraft.it.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.read.ReadOptions;

/** Events, places and errors do not depend on where a read of the stream, or the buffer, ends. */
class BufferEdgeTest {
  private static final String EXTERNAL_DTD =
      "<?xml encoding='UTF-8'?><!ENTITY % on 'INCLUDE'><![%on;[<!ATTLIST e d NMTOKENS ' x  y '>]]>"
          + "<![IGNORE[<![ ]]>]]><!ENTITY far SYSTEM 'far.xml'>";
  private static final String EXTERNAL_ENTITY = "<?xml encoding='UTF-8'?>é\r\n<far/>";
  private static final String DOCTYPE =
      "<!DOCTYPE r PUBLIC 'p' 'r.dtd' [\r\n<!ENTITY % p '<!ELEMENT list (e | é)*>'> %p;"
          + "<!ENTITY near '<e a=\"&#38;lt;\">😀</e>'><!ENTITY v 'a&#9;b'><!--c--><?p d?>]>";
  private static final String ROOT =
      "<r xmlns='urn:d' xmlns:prefix=\"urn:p\"\r\n prefix:a-rather-long-name = '1 &amp;\t&v;\r\né'>\n"
          + "  <list>\r\n\t\t<e/>\n          <é 中=''></é\r>\n</list>caf&#xE9; ]] ]&gt; हिन्दी 😀\r"
          + "&near;&far;&unread;<![CDATA[<]] ]]]><?q  d? ?><!-- - -->\u0085\u2028\r\u0085</r>\r\n<!--z-->";
  private static final String BODY = "<!--first-->\n" + DOCTYPE + ROOT;

  @ParameterizedTest
  @CsvSource({
    "1.0, UTF-8",
    "1.1, UTF-8",
    "1.0, UTF-16",
    "1.1, UTF-32LE",
    "1.0, GB18030",
    "1.1, windows-1252"
  })
  void piecesOfEverySmallSize(String version, String encoding) {
    Charset charset = Charset.forName(encoding);
    String body = charset.newEncoder().canEncode(BODY) ? BODY : BODY.replaceAll("[^\\x00-~é]", "Œ");
    String declaration = "<?xml version='" + version + "' encoding='" + encoding + "'?>";
    byte[] bytes = (declaration + body).getBytes(charset);
    ParserTranscript whole = read(bytes, ByteArrayInputStream::new);
    assertNull(whole.error());
    for (int size = 1; size <= 40; size++) {
      assertSameInPieces(whole, bytes, size);
    }
  }

  @Test
  void damagedDocumentsFailAlike() {
    Random random = new Random(13);
    byte[] good = BODY.getBytes(UTF_8);
    for (int i = 0; i < 1_500; i++) {
      byte[] bytes = good.clone();
      // The start is spared, since the error for a file that is not XML rests on what is buffered.
      bytes[20 + random.nextInt(bytes.length - 20)] = good[random.nextInt(good.length)];
      assertSameInPieces(read(bytes, ByteArrayInputStream::new), bytes, 1 + random.nextInt(12));
    }
  }

  @Test
  void everyByteMeetsTheEndOfAFullBuffer() {
    List<ParserTranscript.Line> expected = read(padded(0), ByteArrayInputStream::new).lines();
    int bufferSize = 1 << 15;
    for (int spaces = bufferSize - padded(0).length; spaces <= bufferSize; spaces++) {
      List<ParserTranscript.Line> actual = read(padded(spaces), ByteArrayInputStream::new).lines();
      assertEquals(expected, actual, spaces + " spaces");
    }
  }

  private static byte[] padded(int spaces) {
    return ("<?xml version='1.0'?>" + " ".repeat(spaces) + "\n" + BODY).getBytes(UTF_8);
  }

  private static void assertSameInPieces(ParserTranscript whole, byte[] bytes, int size) {
    ParserTranscript pieces = read(bytes, all -> new InPieces(all, size));
    assertEquals(whole.lines(), pieces.lines(), "pieces of " + size);
    assertEquals(String.valueOf(whole.error()), String.valueOf(pieces.error()));
  }

  private static ParserTranscript read(byte[] document, Function<byte[], InputStream> delivery) {
    ReadOptions options =
        ReadOptions.defaults()
            .withEntityResolver(
                (publicId, uri) -> {
                  String text = uri.endsWith(".dtd") ? EXTERNAL_DTD : EXTERNAL_ENTITY;
                  return new InputSource(delivery.apply(text.getBytes(UTF_8)));
                });
    return ParserTranscript.of(chosen -> Xml.read(delivery.apply(document), chosen), options);
  }
}
