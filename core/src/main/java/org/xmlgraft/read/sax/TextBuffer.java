package org.xmlgraft.read.sax;

import java.util.Arrays;
import org.xmlgraft.internal.Indentation;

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
    String text =
        isIndentation()
            ? Indentation.of(chars[length - 1] == '\t', length - 1)
            : new String(chars, 0, length);
    length = 0;
    return text;
  }

  private boolean isIndentation() {
    if (length == 0 || length > Indentation.DEEPEST || chars[0] != '\n') {
      return false;
    }
    char unit = chars[length - 1] == '\t' ? '\t' : ' ';
    int i = 1;
    while (i < length && chars[i] == unit) {
      i++;
    }
    return i == length;
  }
}
