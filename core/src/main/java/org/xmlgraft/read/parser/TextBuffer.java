package org.xmlgraft.read.parser;

import java.util.ArrayList;
import java.util.List;

/**
 * Gathers text that cannot be taken from the input in one piece. It holds bytes as long as all are
 * ASCII, since those are quicker to copy. Long text is kept as a list of strings and joined once,
 * so no array has to grow and none stays large afterwards.
 */
final class TextBuffer {
  private static final int CAPACITY = 1 << 12;
  private static final int LONG_RUN = 1 << 10;

  private final byte[] ascii = new byte[CAPACITY + Words.SIZE];
  private final char[] chars = new char[CAPACITY];
  private boolean isAscii = true;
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
    makeRoom(2);
    if (isAscii && codePoint < 0x80) {
      ascii[count++] = (byte) codePoint;
    } else {
      widen();
      count += Character.toChars(codePoint, chars, count);
    }
  }

  void append(String text) {
    text.codePoints().forEach(this::append);
  }

  /** The array must have the padding of an {@link Input}. */
  void appendAscii(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length >= LONG_RUN) {
      flush();
      addPiece(AsciiStrings.copyOf(bytes, from, length));
      return;
    }
    makeRoom(length);
    if (isAscii) {
      Words.copy(bytes, from, ascii, count, length);
    } else {
      widen(bytes, from, count, length);
    }
    count += length;
  }

  /**
   * Decodes the characters beyond ASCII that start here, with the spaces between them, and returns
   * where it stopped. It leaves to the caller all that needs a closer look: bad or incomplete
   * bytes, characters beyond U+FFFF, and those that some version of XML forbids or takes for a line
   * end.
   */
  int appendLetters(byte[] bytes, int from) {
    makeRoom(LONG_RUN);
    widen();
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
      } else if (lead == ' ') {
        c = lead;
        at++;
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
      return takeRecent();
    }
    flush();
    String text = String.join("", pieces);
    clear();
    return text;
  }

  void clear() {
    count = 0;
    isAscii = true;
    if (lengthOfPieces > 0) {
      pieces = new ArrayList<>();
      lengthOfPieces = 0;
    }
  }

  private static boolean isPlainThreeByteCharacter(int c) {
    return c < 0xD800 ? c >= 0x800 && c != 0x2028 : c >= 0xE000 && c <= 0xFFFD;
  }

  private void makeRoom(int length) {
    if (length > CAPACITY - count) {
      flush();
    }
  }

  private void widen() {
    if (isAscii) {
      isAscii = false;
      widen(ascii, 0, 0, count);
    }
  }

  private void widen(byte[] bytes, int from, int to, int length) {
    for (int i = 0; i < length; i++) {
      chars[to + i] = (char) bytes[from + i];
    }
  }

  private void flush() {
    if (count > 0) {
      addPiece(takeRecent());
    }
  }

  /** Returns and removes what has not yet become a piece. */
  private String takeRecent() {
    String text = isAscii ? AsciiStrings.copyOf(ascii, 0, count) : new String(chars, 0, count);
    count = 0;
    isAscii = true;
    return text;
  }

  private void addPiece(String piece) {
    pieces.add(piece);
    lengthOfPieces += piece.length();
  }
}
