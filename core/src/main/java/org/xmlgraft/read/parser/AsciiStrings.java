package org.xmlgraft.read.parser;

import java.util.Arrays;

/** Makes strings of ASCII bytes, and shares the short ones, which documents repeat a great deal. */
final class AsciiStrings {
  private static final int SLOT_BITS = 10;

  private final long[] words = new long[1 << SLOT_BITS];
  private final String[] strings = new String[1 << SLOT_BITS];

  AsciiStrings() {
    // A word of zeros is the empty string, so each slot starts out true.
    Arrays.fill(strings, "");
  }

  /** Returns the string for bytes that are all ASCII, and none of them zero. */
  String of(byte[] bytes, int start, int length) {
    if (length >= Words.SIZE) {
      return copyOf(bytes, start, length);
    }
    long word = Words.first(length, Words.at(bytes, start));
    int slot = (int) ((word * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    if (words[slot] != word) {
      strings[slot] = copyOf(bytes, start, length);
      words[slot] = word;
    }
    return strings[slot];
  }

  @SuppressWarnings("deprecation") // It is right for ASCII, and is a plain copy.
  static String copyOf(byte[] bytes, int start, int length) {
    return new String(bytes, 0, start, length);
  }
}
