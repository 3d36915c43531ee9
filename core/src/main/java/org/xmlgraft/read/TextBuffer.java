package org.xmlgraft.read;

import java.util.Arrays;

/** Joins the pieces in which a parser reports text. */
final class TextBuffer {
  private char[] chars = new char[256];
  private int length;

  void append(char[] piece, int start, int count) {
    if (count > chars.length - length) {
      chars = Arrays.copyOf(chars, Math.max(chars.length * 2, Math.addExact(length, count)));
    }
    System.arraycopy(piece, start, chars, length, count);
    length += count;
  }

  boolean isEmpty() {
    return length == 0;
  }

  /** Returns the text and empties the buffer. */
  String take() {
    String text = new String(chars, 0, length);
    length = 0;
    return text;
  }
}
