package org.xmlgraft.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Uris;

/**
 * A buffer in front of a writer, without the locks of the JDK's. It can hold everything back, for
 * the {@link Indenter}. Line feeds become the line separator as they leave.
 */
final class Output {
  private static final int FIRST_SIZE = 1 << 9;
  private static final int USUAL_SIZE = 1 << 13;
  private static final int PIECE = 1 << 7;

  private final Writer writer;
  private final String lineSeparator;
  private char[] buffer = new char[FIRST_SIZE];
  private int size;
  private boolean holding;

  Output(Writer writer, String lineSeparator) {
    this.writer = writer;
    this.lineSeparator = lineSeparator;
  }

  /** Drops what is buffered. From now on nothing leaves by itself if {@code hold} is set. */
  void restart(boolean hold) {
    size = 0;
    holding = hold;
  }

  /** Returns how many characters are buffered. */
  int size() {
    return size;
  }

  void write(char c) {
    if (size == buffer.length) {
      makeRoom();
    }
    buffer[size++] = c;
  }

  void write(String text) {
    write(text, 0, text.length());
  }

  /**
   * Writes text for as long as its characters are plain, and returns the index after them. ASCII is
   * plain as the table says, and other scripts if {@code unicode} is set. It copies first, since an
   * array is quicker to search than a string.
   */
  int writePlain(String text, int from, boolean[] plain, boolean unicode) {
    int next = from;
    while (next < text.length()) {
      if (size == buffer.length) {
        makeRoom();
      }
      char[] chars = buffer;
      int start = size;
      int end = start + Math.min(Math.min(text.length() - next, PIECE), chars.length - start);
      text.getChars(next, next + end - start, chars, start);
      for (int i = start; i < end; i++) {
        char c = chars[i];
        if (c < plain.length ? !plain[c] : !(unicode && isOrdinary(c))) {
          size = i;
          return next + i - start;
        }
      }
      size = end;
      next += end - start;
    }
    return next;
  }

  void write(String text, int from, int to) {
    int start = from;
    while (to - start > buffer.length - size) {
      int end = start + buffer.length - size;
      text.getChars(start, end, buffer, size);
      size = buffer.length;
      start = end;
      makeRoom();
    }
    text.getChars(start, to, buffer, size);
    size += to - start;
  }

  /** Passes a part of what is held back to the writer. */
  void release(int from, int to) {
    try {
      for (int start = from; start < to; start += USUAL_SIZE) {
        int length = Math.min(USUAL_SIZE, to - start);
        if (lineSeparator.equals("\n")) {
          writer.write(buffer, start, length);
        } else {
          insert(new String(buffer, start, length));
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Passes text to the writer, ahead of whatever is still held back. */
  void insert(String text) {
    try {
      writer.write(text.replace("\n", lineSeparator));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Passes on all from this index, and flushes the writer. */
  void finish(int from) {
    release(from, size);
    size = 0;
    try {
      writer.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Whether every version of XML takes this character beyond ASCII as it is. */
  private static boolean isOrdinary(char c) {
    return c > 0x9F && c < Character.MIN_SURROGATE && c != 0x2028;
  }

  private void makeRoom() {
    if (holding || buffer.length < USUAL_SIZE) {
      buffer = Arrays.copyOf(buffer, Math.multiplyExact(buffer.length, 2));
    } else {
      release(0, size);
      size = 0;
    }
  }

  private static XmlException failure(IOException e) {
    String reason = "The output cannot be written (" + Uris.reason(e) + ").";
    return new XmlException(XmlException.Kind.OUTPUT, reason, "", Location.UNKNOWN, e);
  }
}
