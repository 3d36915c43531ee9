package org.xmlgraft.aalto;

/** Checks and measures UTF-8, passing over ASCII eight bytes at a time. */
final class Utf8 {
  /** The most bytes that one character has. */
  static final int LONGEST = 4;

  private static final int STRIDE = 32;

  // A state is the place of its six bits in a byte's entry, and they hold the next state. So a
  // step is one shift, with no branch to mispredict where scripts and markup alternate.
  private static final int STATE_BITS = 0x3F;
  private static final int BETWEEN = 6;
  private static final int ONE_TO_COME = 12;
  private static final int TWO_TO_COME = 18;
  private static final int THREE_TO_COME = 24;
  private static final int AFTER_E0 = 30;
  private static final int AFTER_ED = 36;
  private static final int AFTER_F0 = 42;
  private static final int AFTER_F4 = 48;

  /** Each step that is not listed leads to state 0, and stays there. */
  private static final long[] STEPS = new long[256];

  static {
    allow(BETWEEN, 0x01, 0x7F, BETWEEN);
    allow(BETWEEN, 0xC2, 0xDF, ONE_TO_COME);
    allow(BETWEEN, 0xE0, 0xE0, AFTER_E0);
    allow(BETWEEN, 0xE1, 0xEC, TWO_TO_COME);
    allow(BETWEEN, 0xED, 0xED, AFTER_ED);
    allow(BETWEEN, 0xEE, 0xEF, TWO_TO_COME);
    allow(BETWEEN, 0xF0, 0xF0, AFTER_F0);
    allow(BETWEEN, 0xF1, 0xF3, THREE_TO_COME);
    allow(BETWEEN, 0xF4, 0xF4, AFTER_F4);
    allow(AFTER_E0, 0xA0, 0xBF, ONE_TO_COME);
    allow(AFTER_ED, 0x80, 0x9F, ONE_TO_COME);
    allow(AFTER_F0, 0x90, 0xBF, TWO_TO_COME);
    allow(AFTER_F4, 0x80, 0x8F, TWO_TO_COME);
    allow(THREE_TO_COME, 0x80, 0xBF, TWO_TO_COME);
    allow(TWO_TO_COME, 0x80, 0xBF, ONE_TO_COME);
    allow(ONE_TO_COME, 0x80, 0xBF, BETWEEN);
  }

  private Utf8() {}

  /**
   * Returns the end of the whole, valid characters other than NUL that begin at {@code from}. Aalto
   * lets overlong forms pass, takes a stray byte in a name for a colon, and skips NUL in end tags.
   */
  static int endOfValid(byte[] bytes, int from, int to, boolean asciiOnly) {
    if (asciiOnly) {
      return endOfAscii(bytes, from, to);
    }
    long state = BETWEEN;
    int valid = from;
    for (int at = from; at <= to - STRIDE; at += STRIDE) {
      if (valid < at || !isAscii(bytes, at)) {
        for (int i = 0; i < STRIDE; i++) {
          state = STEPS[bytes[at + i] & 0xFF] >>> state;
        }
      }
      valid = (state & STATE_BITS) == BETWEEN ? at + STRIDE : valid;
    }
    return endOfValidByteByByte(bytes, valid, to);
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

  private static int endOfValidByteByByte(byte[] bytes, int from, int to) {
    long state = BETWEEN;
    int valid = from;
    for (int at = from; at < to; at++) {
      state = STEPS[bytes[at] & 0xFF] >>> state;
      valid = (state & STATE_BITS) == BETWEEN ? at + 1 : valid;
    }
    return valid;
  }

  private static int endOfAscii(byte[] bytes, int from, int to) {
    int at = from;
    while (at <= to - STRIDE && isAscii(bytes, at)) {
      at += STRIDE;
    }
    while (at < to && bytes[at] > 0) {
      at++;
    }
    return at;
  }

  /** Whether a whole stride is ASCII other than NUL. */
  private static boolean isAscii(byte[] bytes, int at) {
    long all =
        marks(bytes, at) | marks(bytes, at + 8) | marks(bytes, at + 16) | marks(bytes, at + 24);
    return (all & Words.HIGH_BITS) == 0;
  }

  private static long marks(byte[] bytes, int at) {
    long word = Words.at(bytes, at);
    return word | Words.find(word, '\0');
  }

  private static void allow(int state, int lowest, int highest, int next) {
    for (int b = lowest; b <= highest; b++) {
      STEPS[b] |= (long) next << state;
    }
  }
}
