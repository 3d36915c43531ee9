package org.xmlgraft.filter;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.xmlgraft.internal.Indentation;
import org.xmlgraft.internal.XmlChars;

/**
 * Tells quickly whether text needs a full check, because it has a control character, a surrogate or
 * a non-character. All the text of a conversion passes through here, and a plain loop would take a
 * fifth of the conversion's time.
 */
final class CharacterSieve {
  private static final int SHORT = 16;
  private static final int LONGEST_PIECE = 1 << 11;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long SPACES = EACH_BYTE * ' ';
  private static final long HIGH_BITS = EACH_BYTE << 7;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Is 1 for each character that is suspect. */
  private static final byte[] SUSPECT = suspects();

  private byte[] bytes = {};
  private char[] chars = {};

  boolean isSuspect(String text) {
    int length = text.length();
    if (Indentation.is(text)) {
      return false;
    }
    if (length > SHORT) {
      return isLongSuspect(text);
    }
    int found = 0;
    for (int i = 0; i < length; i++) {
      found |= SUSPECT[text.charAt(i)];
    }
    return found != 0;
  }

  private boolean isLongSuspect(String text) {
    boolean isLatin1 = isLatin1(text);
    for (int from = 0; from < text.length(); from += LONGEST_PIECE) {
      int count = Math.min(LONGEST_PIECE, text.length() - from);
      if (isLatin1 ? hasControl(text, from, count) : hasSuspect(text, from, count)) {
        return true;
      }
    }
    return false;
  }

  /** The JIT knows the answer for a string that is stored as Latin-1, and drops the loop. */
  private static boolean isLatin1(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    return true;
  }

  private boolean hasSuspect(String text, int from, int count) {
    if (chars.length < count) {
      chars = new char[Math.min(2 * count, LONGEST_PIECE)];
    }
    char[] piece = chars;
    text.getChars(from, from + count, piece, 0);
    int found = 0;
    for (int i = 0; i < count; i++) {
      found |= SUSPECT[piece[i]];
    }
    return found != 0;
  }

  /** Looks at Latin-1 eight characters at a time. */
  @SuppressWarnings("deprecation") // The method takes the low bytes, which are all there is.
  private boolean hasControl(String text, int from, int count) {
    if (bytes.length < count + Long.BYTES) {
      bytes = new byte[Math.min(2 * count, LONGEST_PIECE) + Long.BYTES];
    }
    byte[] piece = bytes;
    text.getBytes(from, from + count, piece, 0);
    int whole = count & -Long.BYTES;
    long last = (long) WORDS.get(piece, whole) | (SPACES << (Byte.SIZE * (count - whole)));
    long belowSpace = last - SPACES;
    for (int i = 0; i < whole; i += Long.BYTES) {
      belowSpace |= (long) WORDS.get(piece, i) - SPACES;
    }
    if ((belowSpace & HIGH_BITS) == 0) {
      return false;
    }
    long allowed = allowed(last);
    for (int i = 0; i < whole; i += Long.BYTES) {
      allowed &= allowed((long) WORDS.get(piece, i));
    }
    return (allowed & HIGH_BITS) != HIGH_BITS;
  }

  /** Sets the high bit of each allowed byte. Each bound passed turns the answer round. */
  private static long allowed(long word) {
    long ascii = word & ~HIGH_BITS;
    return word
        | (atLeast(ascii, '\t')
            ^ atLeast(ascii, '\n' + 1)
            ^ atLeast(ascii, '\r')
            ^ atLeast(ascii, '\r' + 1)
            ^ atLeast(ascii, ' '));
  }

  private static long atLeast(long ascii, int bound) {
    return ascii + EACH_BYTE * (0x80 - bound);
  }

  private static byte[] suspects() {
    byte[] table = new byte[Character.MAX_VALUE + 1];
    for (char c = 0; c < ' '; c++) {
      table[c] = (byte) (XmlChars.isWhitespace(c) ? 0 : 1);
    }
    Arrays.fill(table, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, (byte) 1);
    Arrays.fill(table, 0xFFFE, table.length, (byte) 1);
    return table;
  }
}
