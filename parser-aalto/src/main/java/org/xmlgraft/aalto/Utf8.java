package org.xmlgraft.aalto;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Checks and measures UTF-8, passing over ASCII eight bytes at a time. */
final class Utf8 {
  /** The most bytes that one character has. */
  static final int LONGEST = 4;

  private static final VarHandle QUADS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private Utf8() {}

  /**
   * Returns the end of the whole, valid characters other than NUL that begin at {@code from}. Aalto
   * lets overlong forms pass, takes a stray byte in a name for a colon, and skips NUL in end tags.
   * The array must have {@link #LONGEST} bytes to spare after {@code to}.
   */
  static int endOfValid(byte[] bytes, int from, int to, boolean asciiOnly) {
    int at = endOfAscii(bytes, from, to);
    while (at < to && !asciiOnly) {
      int length = sequenceLength(bytes, at, to);
      if (length == 0) {
        break;
      }
      at += length;
      if (at < to && bytes[at] > 0) {
        at = endOfAscii(bytes, at, to);
      }
    }
    return at;
  }

  /** Returns how many {@code char}s valid bytes stand for. */
  static int charCount(byte[] bytes, int from, int to) {
    int count = 0;
    int at = from;
    while (at < to) {
      int end = endOfAscii(bytes, at, to);
      count += end - at;
      for (at = end; at < to && bytes[at] <= 0; at++) {
        int b = bytes[at] & 0xFF;
        count += b >= 0xF0 ? 2 : b >= 0xC0 ? 1 : 0;
      }
    }
    return count;
  }

  private static int endOfAscii(byte[] bytes, int from, int to) {
    int at = from;
    for (; at < to - 7; at += 8) {
      long word = Words.at(bytes, at);
      long others = (word | Words.find(word, '\0')) & Words.HIGH_BITS;
      if (others != 0) {
        return at + Words.first(others);
      }
    }
    while (at < to && bytes[at] > 0) {
      at++;
    }
    return at;
  }

  /** Returns the length of the character beyond ASCII that starts here, or 0 if none does. */
  private static int sequenceLength(byte[] bytes, int at, int to) {
    int quad = (int) QUADS.get(bytes, at);
    int length = 0;
    // The first byte's own bits and the top ones of the second tell what is out of range.
    if ((quad & 0xF0C0C000) == 0xE0808000) {
      int top = quad & 0x0F200000;
      length = top == 0 || top == 0x0D200000 ? 0 : 3;
    } else if ((quad & 0xE0C00000) == 0xC0800000) {
      length = (quad & 0x1E000000) == 0 ? 0 : 2;
    } else if ((quad & 0xF8C0C0C0) == 0xF0808080) {
      int top = quad & 0x07300000;
      length = top == 0 || top > 0x04000000 ? 0 : LONGEST;
    }
    return length <= to - at ? length : 0;
  }
}
