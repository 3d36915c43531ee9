package org.xmlgraft.read.parser;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Tests eight bytes at once. A <em>word</em> holds them with the first in its lowest bits, and a
 * test <em>marks</em> a byte by setting its highest bit in the result.
 */
final class Words {
  static final int SIZE = Long.BYTES;

  private static final long ONES = 0x0101010101010101L;
  private static final long MARKS = 0x8080808080808080L;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  static long at(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  /** Copies whole words, so both arrays need room for seven bytes more than the length. */
  static void copy(byte[] source, int from, byte[] target, int to, int length) {
    for (int i = 0; i < length; i += SIZE) {
      LONGS.set(target, to + i, at(source, from + i));
    }
  }

  static long repeat(int c) {
    return c * ONES;
  }

  /** Keeps the first bytes of a word, fewer than eight, and clears the rest. */
  static long first(int count, long word) {
    return word & ~(-1L << (count * Byte.SIZE));
  }

  /** Returns the index of the first byte that is not zero, or 8 if there is none. */
  static int indexOfFirst(long word) {
    return Long.numberOfTrailingZeros(word) >>> 3;
  }

  /** Returns the index of the first byte that differs from the one at {@code from}. */
  static int endOfRepeats(byte[] bytes, int from) {
    long repeated = repeat(bytes[from]);
    for (int at = from; ; at += SIZE) {
      long others = at(bytes, at) ^ repeated;
      if (others != 0) {
        return at + indexOfFirst(others);
      }
    }
  }

  /** Returns how many Java characters these UTF-8 bytes stand for. */
  static int lengthInChars(byte[] bytes, int from, int to) {
    int length = to - from;
    for (int at = from; at < to; at += SIZE) {
      long word = at(bytes, at);
      if ((word & MARKS) != 0) {
        word = to - at < SIZE ? first(to - at, word) : word;
        // 10xxxxxx continues a character, and 1111xxxx starts one that needs a surrogate pair.
        length -= Long.bitCount(word & ~(word << 1) & MARKS);
        length += Long.bitCount(word & word << 1 & word << 2 & word << 3 & MARKS);
      }
    }
    return length;
  }

  /**
   * Marks the first byte that is not printable ASCII, or is one of these three. Later marks mean
   * nothing, because a subtraction borrows from the next byte.
   */
  static long firstSpecial(long word, char a, char b, char c) {
    long unprintable = (word - repeat(' ')) | (word + ONES);
    long listed =
        ((word ^ repeat(a)) - ONES) | ((word ^ repeat(b)) - ONES) | ((word ^ repeat(c)) - ONES);
    return (unprintable | listed) & MARKS;
  }

  /**
   * Marks the first byte that can follow a name in a tag: anything before {@code -}, or one of
   * <code>/ &lt; = &gt; ?</code>. Later marks mean nothing.
   */
  static long firstAfterName(long word) {
    long beforeHyphen = word - repeat('-');
    long slash = (word ^ repeat('/')) - ONES;
    long lessThanToQuestionMark = ((word | repeat(3)) ^ repeat('?')) - ONES;
    return (beforeHyphen | slash | lessThanToQuestionMark) & ~word & MARKS;
  }
}
