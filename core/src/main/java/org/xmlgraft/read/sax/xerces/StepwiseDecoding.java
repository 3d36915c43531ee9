package org.xmlgraft.read.sax.xerces;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes faster than one call of a decoder does. The JDK's are very fast over ASCII, but only
 * until a call meets its first other byte, so they get short steps. Where UTF-8 is dense in other
 * scripts they are slow, and a plain loop does the usual characters.
 */
final class StepwiseDecoding {
  private static final int STEP = 1 << 7;

  private StepwiseDecoding() {}

  /** Decodes as {@code decoder.decode(bytes, chars, false)} does. Both must wrap whole arrays. */
  static CoderResult decode(CharsetDecoder decoder, ByteBuffer bytes, CharBuffer chars) {
    boolean isUtf8 = decoder.charset().equals(StandardCharsets.UTF_8);
    int end = bytes.limit();
    int limit = bytes.position();
    while (true) {
      int surplus = bytes.position() - chars.position();
      limit = Math.min(Math.max(limit, bytes.position()) + STEP, end);
      CoderResult result = decoder.decode(bytes.limit(limit), chars, false);
      bytes.limit(end);
      if (!result.isUnderflow() || limit == end) {
        return result;
      }
      if (isUtf8 && bytes.position() - chars.position() - surplus > STEP / 8) {
        decodeDenseUtf8(bytes, chars);
      }
    }
  }

  /** Stops short of the buffers' ends, and at anything that might be invalid. */
  @SuppressWarnings("ByteBufferBackingArray") // The buffers wrap whole arrays.
  private static void decodeDenseUtf8(ByteBuffer bytes, CharBuffer chars) {
    byte[] in = bytes.array();
    char[] out = chars.array();
    int from = bytes.position();
    int to = chars.position();
    int end = from + Math.min(bytes.remaining() - 3, chars.remaining() - 1);
    while (from < end) {
      int c = in[from];
      if (c >= 0) {
        from++;
      } else {
        int length = c < (byte) 0xE0 ? 2 : c < (byte) 0xF0 ? 3 : 4;
        c = codePoint(in, from, length);
        if (c < 0) {
          break;
        }
        from += length;
        if (length == 4) {
          out[to++] = Character.highSurrogate(c);
          c = Character.lowSurrogate(c);
        }
      }
      out[to++] = (char) c;
    }
    bytes.position(from);
    chars.position(to);
  }

  /** Returns the character that so many bytes stand for, or -1 if they are not valid. */
  private static int codePoint(byte[] in, int at, int length) {
    // Each is from 0 to 63 if it continues a character.
    int second = (in[at + 1] ^ 0x80) & 0xFF;
    int third = (in[at + 2] ^ 0x80) & 0xFF;
    int lead = in[at] & 0xFF;
    if (length == 3) {
      int c = (lead & 0x0F) << 12 | second << 6 | third;
      return (second | third) < 64 && c >= 0x800 && !Character.isSurrogate((char) c) ? c : -1;
    } else if (length == 2) {
      return second < 64 && lead >= 0xC2 ? (lead & 0x1F) << 6 | second : -1;
    }
    int fourth = (in[at + 3] ^ 0x80) & 0xFF;
    int c = (lead & 0x0F) << 18 | second << 12 | third << 6 | fourth;
    return (second | third | fourth) < 64 && Character.isSupplementaryCodePoint(c) ? c : -1;
  }
}
