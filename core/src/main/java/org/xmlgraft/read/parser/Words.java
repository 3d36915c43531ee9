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

  /** Marks exactly the bytes that equal {@code c}. */
  static long equalTo(int c, long word) {
    long difference = word ^ repeat(c);
    return ~(((difference & ~MARKS) + ~MARKS) | difference) & MARKS;
  }

  /** Marks the bytes that continue a UTF-8 character: 10xxxxxx. */
  static long continuations(long word) {
    return word & ~(word << 1) & MARKS;
  }

  /** Marks the bytes that start a UTF-8 character beyond U+FFFF: 1111xxxx. */
  static long supplementaryLeads(long word) {
    return word & word << 1 & word << 2 & word << 3 & MARKS;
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
