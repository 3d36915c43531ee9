package org.xmlgraft.aalto;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class Utf8Test {
  private static final byte[][] TAILS = {
    {(byte) 0x80, (byte) 0xBF}, {(byte) 0xBF, 'a'}, {'a', (byte) 0x80}
  };

  @Test
  void findsTheFirstBadByteOfALongText() {
    byte[] text =
        ("ASCII that is longer than two strides, so that they are passed over whole. "
                + "\u0915\u00E9 \uD83D\uDE00".repeat(9))
            .repeat(2)
            .getBytes(StandardCharsets.UTF_8);
    assertEquals(text.length, Utf8.endOfValid(text, 0, text.length, false));
    for (int at = 0; at < text.length; at++) {
      int start = at;
      while ((text[start] & 0xC0) == 0x80) {
        start--;
      }
      assertEquals(start, Utf8.endOfValid(text, 0, at, false));
      for (byte bad : new byte[] {0, (byte) 0xFF}) {
        byte[] spoilt = text.clone();
        spoilt[at] = bad;
        assertEquals(start, Utf8.endOfValid(spoilt, 0, spoilt.length, false));
      }
    }
  }

  @Test
  void stopsWhereTheJdksDecoderDoes() {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    CharBuffer chars = CharBuffer.allocate(8);
    for (int pair = 0x8001; pair <= 0xFFFF; pair += (pair & 0xFF) == 0xFF ? 2 : 1) {
      for (byte[] tail : TAILS) {
        byte[] bytes = {(byte) (pair >> 8), (byte) pair, tail[0], tail[1], 0, 0, 0, 0};
        for (int length = 1; length <= 4; length++) {
          ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
          decoder.reset().decode(in, chars.clear(), true);
          int end = Utf8.endOfValid(bytes, 0, length, false);
          assertEquals(in.position(), end, () -> Arrays.toString(bytes));
          assertEquals(chars.position(), Utf8.charCount(bytes, 0, end));
        }
      }
    }
  }

  @Test
  void stopsAtNulAndAtAnyOtherByteInAscii() {
    for (int at = 0; at < 20; at++) {
      byte[] bytes = new byte[24];
      Arrays.fill(bytes, (byte) 'a');
      bytes[at] = 0;
      assertEquals(at, Utf8.endOfValid(bytes, 0, 20, false));
      bytes[at] = (byte) 0xC3;
      bytes[at + 1] = (byte) 0xA9;
      assertEquals(at, Utf8.endOfValid(bytes, 0, 20, true));
    }
  }
}
