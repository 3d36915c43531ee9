package org.xmlgraft.read.parser;

import java.util.ArrayList;
import java.util.List;

/**
 * Gathers text that cannot be taken from the input in one piece. Long text is kept as a list of
 * strings and joined once, so no array has to grow and none stays large afterwards.
 */
final class TextBuffer {
  private static final int CAPACITY = 1 << 12;
  private static final int LONG_RUN = 1 << 10;

  private final char[] chars = new char[CAPACITY];
  private int count;
  private List<String> pieces = new ArrayList<>();
  private long lengthOfPieces;

  boolean isEmpty() {
    return count == 0 && lengthOfPieces == 0;
  }

  long length() {
    return lengthOfPieces + count;
  }

  void append(int codePoint) {
    if (count > CAPACITY - 2) {
      flush();
    }
    if (Character.isBmpCodePoint(codePoint)) {
      chars[count++] = (char) codePoint;
    } else {
      count += Character.toChars(codePoint, chars, count);
    }
  }

  void append(String text) {
    for (int i = 0; i < text.length(); i++) {
      append(text.charAt(i));
    }
  }

  void appendAscii(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length >= LONG_RUN) {
      flush();
      addPiece(AsciiStrings.copyOf(bytes, from, length));
      return;
    }
    if (length > CAPACITY - count) {
      flush();
    }
    for (int i = 0; i < length; i++) {
      chars[count + i] = (char) bytes[from + i];
    }
    count += length;
  }

  /**
   * Decodes the characters beyond ASCII that start here, and returns where it stopped. It leaves to
   * the caller all that needs a closer look: bad or incomplete bytes, characters beyond U+FFFF, and
   * those that some version of XML forbids or takes for a line end.
   */
  int appendLetters(byte[] bytes, int from) {
    if (count > CAPACITY / 2) {
      flush();
    }
    char[] out = chars;
    int at = from;
    int filled = count;
    while (filled < out.length) {
      int lead = bytes[at];
      // Each of these is from 0 to 63 if its byte continues a character.
      int second = (bytes[at + 1] & 0xFF) ^ 0x80;
      int c;
      if ((lead & 0xF0) == 0xE0) {
        int third = (bytes[at + 2] & 0xFF) ^ 0x80;
        c = (lead & 0x0F) << 12 | second << 6 | third;
        if ((second | third) > 63 || !isPlainThreeByteCharacter(c)) {
          break;
        }
        at += 3;
      } else {
        c = (lead & 0x1F) << 6 | second;
        if ((lead & 0xE0) != 0xC0 || second > 63 || c < 0xA0) {
          break;
        }
        at += 2;
      }
      out[filled++] = (char) c;
    }
    count = filled;
    return at;
  }

  /** Returns the text and empties the buffer. */
  String take() {
    if (lengthOfPieces == 0) {
      String text = new String(chars, 0, count);
      count = 0;
      return text;
    }
    flush();
    String text = String.join("", pieces);
    clear();
    return text;
  }

  void clear() {
    count = 0;
    if (lengthOfPieces > 0) {
      pieces = new ArrayList<>();
      lengthOfPieces = 0;
    }
  }

  private static boolean isPlainThreeByteCharacter(int c) {
    return c < 0xD800 ? c >= 0x800 && c != 0x2028 : c >= 0xE000 && c <= 0xFFFD;
  }

  private void flush() {
    if (count > 0) {
      addPiece(new String(chars, 0, count));
      count = 0;
    }
  }

  private void addPiece(String piece) {
    pieces.add(piece);
    lengthOfPieces += piece.length();
  }
}
