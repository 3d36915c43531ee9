package org.xmlgraft.aalto;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The input on its way to Aalto: checked as UTF-8, and kept since the last {@link #cut} in case the
 * JDK's parser has to read it again. Offsets count from the start of the input.
 */
final class Tape extends BlockInputStream {
  static final int BLOCK = 1 << 13;

  /** How much is kept before a cut is due. */
  static final int LONG = 1 << 16;

  /** Aalto takes quadratic time over a tag's attributes, and knows no limit for them. */
  private static final int LONGEST_TAG = 1 << 16;

  private static final int LONGEST_TEXT = 1 << 26;

  private final Origin origin;
  private LongSupplier tokenStart = () -> -1;
  private byte[] bytes;
  private long start;
  private long outsideRootSince;
  private int given;
  private int checked;
  private int size;
  private boolean asciiOnly;

  Tape(Origin origin, byte[] buffer) {
    this.origin = origin;
    this.bytes = buffer;
  }

  /** Returns the first bytes as Latin-1, through an early {@code >}, or none if a tag starts. */
  String head(int most) throws IOException {
    int length = 0;
    while (length < most && (length < size || load())) {
      if (length == 1 && bytes[0] == '<' && bytes[1] != '?') {
        return "";
      }
      if (bytes[length++] == '>') {
        break;
      }
    }
    return new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
  }

  /**
   * Starts to give out bytes at this offset. The parser says where its current token began, or -1
   * outside the root element, where there is no place for a cut.
   */
  void play(int offset, boolean onlyAscii, LongSupplier startOfToken) {
    given = offset;
    checked = offset;
    asciiOnly = onlyAscii;
    tokenStart = startOfToken;
  }

  @Override
  public int read(byte[] buffer, int offset, int room) throws IOException {
    while (given == checked) {
      checked = Utf8.endOfValid(bytes, checked, size, asciiOnly);
      if (given == checked && (size - checked >= Utf8.LONGEST || !load())) {
        if (checked < size) {
          throw new IOException("invalid bytes");
        }
        return -1;
      }
    }
    int count = Math.min(room, checked - given);
    System.arraycopy(bytes, given, buffer, offset, count);
    given += count;
    return count;
  }

  /** Says that the epilog begins, whose length is to be counted by itself. */
  void leaveRoot() {
    outsideRootSince = start + given;
  }

  boolean isLong() {
    return given > LONG;
  }

  /** Returns the offset of the first byte that is kept. */
  long start() {
    return start;
  }

  /** Forgets the bytes before an offset. */
  void cut(long offset) {
    int count = index(offset);
    System.arraycopy(bytes, count, bytes, 0, size - count);
    start = offset;
    given -= count;
    checked -= count;
    size -= count;
  }

  byte at(long offset) {
    return bytes[index(offset)];
  }

  /** Returns the text that starts at an offset, if it is {@link PlainText}. */
  @Nullable String plainTextAt(long offset) {
    return PlainText.at(bytes, index(offset), checked);
  }

  byte[] copy(long from, long to) {
    return Arrays.copyOfRange(bytes, index(from), index(to));
  }

  int charCount(long from, long to) {
    return Utf8.charCount(bytes, index(from), index(to));
  }

  /** Returns all that is kept, whether Aalto has seen it or not. */
  InputStream kept() {
    return new ByteArrayInputStream(bytes, 0, size);
  }

  /** Returns the buffer for another tape to use. */
  byte[] buffer() {
    return bytes;
  }

  private int index(long offset) {
    return (int) (offset - start);
  }

  private boolean load() throws IOException {
    if (size > LONGEST_TAG) {
      refuseLongToken();
    }
    if (bytes.length - size < BLOCK + Utf8.LONGEST) {
      bytes = Arrays.copyOf(bytes, bytes.length * 2);
    }
    int count = origin.read(bytes, size, BLOCK);
    size += Math.max(count, 0);
    return count >= 0;
  }

  private void refuseLongToken() throws IOException {
    long token = tokenStart.getAsLong();
    long length = start + size - (token < 0 ? outsideRootSince + LONG : token);
    if (length > LONGEST_TAG) {
      boolean isText = token >= 0 && (at(token) != '<' || at(token + 1) == '!');
      if (!isText || length > LONGEST_TEXT) {
        throw new IOException("a very long token");
      }
    }
  }
}
