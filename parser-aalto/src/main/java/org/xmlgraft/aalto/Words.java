package org.xmlgraft.aalto;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at once, as a {@code long} whose lowest byte is the first. */
final class Words {
  static final long LOW_BITS = 0x0101010101010101L;
  static final long HIGH_BITS = 0x8080808080808080L;

  private static final VarHandle VIEW =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  static long at(byte[] bytes, int index) {
    return (long) VIEW.get(bytes, index);
  }

  /** Returns a word in which, among ASCII, the first byte with its high bit set is this one. */
  static long find(long word, char c) {
    return (word ^ (LOW_BITS * c)) - LOW_BITS;
  }

  /** Returns the index of the first byte that is not zero. */
  static int first(long word) {
    return Long.numberOfTrailingZeros(word) >> 3;
  }
}
