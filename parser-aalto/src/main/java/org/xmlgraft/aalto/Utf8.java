package org.xmlgraft.aalto;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Checks and measures UTF-8, passing over ASCII eight bytes at a time. */
final class Utf8 {
  /** The most bytes that one character has. */
  static final int LONGEST = 4;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Utf8() {}

  /**
   * Returns the end of the whole, valid characters other than NUL that begin at {@code from}. Aalto
   * lets overlong forms pass, takes a stray byte in a name for a colon, and skips NUL in end tags.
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
      long word = (long) WORDS.get(bytes, at);
      // Subtracting one sets the high bit of a NUL.
      long others = (word | (word - LOW_BITS)) & HIGH_BITS;
      if (others != 0) {
        return at + (Long.numberOfTrailingZeros(others) >> 3);
      }
    }
    while (at < to && bytes[at] > 0) {
      at++;
    }
    return at;
  }

  /** Returns the length of the character beyond ASCII that starts here, or 0 if none does. */
  private static int sequenceLength(byte[] bytes, int at, int to) {
    int lead = bytes[at] & 0xFF;
    int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : LONGEST;
    if (lead < 0xC2 || lead > 0xF4 || length > to - at) {
      return 0;
    }
    int second = bytes[at + 1] & 0xFF;
    boolean valid =
        second >= lowestAfter(lead)
            && second <= highestAfter(lead)
            && continues(bytes[at + length - 1])
            && (length < LONGEST || continues(bytes[at + 2]));
    return valid ? length : 0;
  }

  private static int lowestAfter(int lead) {
    return lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  }

  private static int highestAfter(int lead) {
    return lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  }

  private static boolean continues(byte b) {
    return (b & 0xC0) == 0x80;
  }
}
