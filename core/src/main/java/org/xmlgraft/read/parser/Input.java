package org.xmlgraft.read.parser;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;

/**
 * The UTF-8 bytes of the document or of one entity, and how far they have been read.
 *
 * <p>The unread bytes are those from {@link #pos} to {@link #limit}. A zero byte always follows
 * them. XML forbids that character everywhere, so every scanning loop stops there and needs no test
 * for the end of the buffer.
 */
final class Input {
  /** What {@link #peek} returns beyond the last byte. */
  static final int END = -1;

  /** Room after the last byte, for the zero and so that a word can be read at any position. */
  static final int PADDING = 2 * Words.SIZE;

  /** How many bytes {@link #head} shows at most. */
  static final int HEAD_LENGTH = 256;

  private static final int SMALLEST_READ = 1 << 9;

  /** Hears of the bytes that are read from a stream. */
  @FunctionalInterface
  interface Meter {
    void count(byte[] bytes, int from, int to);
  }

  byte[] bytes;
  int pos;
  int limit;

  /** The URI of the document or external entity, if that is known. */
  final @Nullable String systemId;

  private final boolean isExternal;

  private @Nullable InputStream stream;
  private @Nullable Meter meter;
  private @Nullable String head;
  private long discarded;
  private boolean ranOut;
  private long line = 1;

  // The scanner does not count columns. They are counted when wanted, on from a known one.
  private int knownAt;
  private long knownColumn = 1;

  /** Creates the input of a document or external entity, which {@link #readFrom} then feeds. */
  Input(byte[] buffer, @Nullable String systemId) {
    this.bytes = buffer;
    this.systemId = systemId;
    this.isExternal = true;
    buffer[0] = 0;
  }

  /** Creates the input of an internal entity, from its text followed by the padding. */
  Input(byte[] padded) {
    this.bytes = padded;
    this.limit = padded.length - PADDING;
    this.systemId = null;
    this.isExternal = false;
  }

  /** Whether this is text as somebody stored it, and not the value of an internal entity. */
  boolean isExternal() {
    return isExternal;
  }

  /** Reads from this stream once the buffered bytes are used up. */
  void readFrom(InputStream utf8) {
    stream = utf8;
    ranOut = false;
  }

  /** Removes the unread bytes from the buffer and returns them, since they are not UTF-8. */
  byte[] takeBack() {
    byte[] unread = Arrays.copyOfRange(bytes, pos, limit);
    limit = pos;
    bytes[limit] = 0;
    return unread;
  }

  /** Shows the meter the unread bytes, and then all that follow. */
  void measureWith(Meter newMeter) {
    meter = newMeter;
    newMeter.count(bytes, pos, limit);
  }

  /** Returns the byte so far ahead, from 0 to 255, or {@link #END}. It may move the buffer. */
  int peek(int ahead) {
    while (pos + ahead >= limit) {
      if (!fill()) {
        ranOut = true;
        return END;
      }
    }
    return bytes[pos + ahead] & 0xFF;
  }

  /** Returns how many bytes are buffered, after trying to get this many. */
  int buffer(int wanted) {
    peek(wanted - 1);
    ranOut = false;
    return limit - pos;
  }

  /** Whether somebody has looked for a byte beyond the last. */
  boolean ranOut() {
    return ranOut;
  }

  /** Returns how many bytes have been read. */
  long offset() {
    return discarded + pos;
  }

  /** Returns the first bytes as text, to help tell what sort of file this is. */
  String head() {
    return head != null
        ? head
        : new String(bytes, 0, Math.min(limit, HEAD_LENGTH), StandardCharsets.UTF_8);
  }

  /** Passes over a byte-order mark, which has no column. */
  void skipMark(int length) {
    countColumns();
    pos += length;
    knownAt = pos;
  }

  /** Notes that the scanner has passed a line end, and that the next line starts at this index. */
  void startLine(int index) {
    line++;
    knownAt = index;
    knownColumn = 1;
  }

  /** A number that is too large for a location is unknown, and so never wrong. */
  Location location() {
    countColumns();
    return Location.of(systemId, intOrUnknown(line), intOrUnknown(knownColumn));
  }

  private boolean fill() {
    InputStream from = stream;
    if (from == null) {
      return false;
    }
    if (room() < SMALLEST_READ) {
      makeRoom();
    }
    int count;
    try {
      do {
        count = from.read(bytes, limit, room());
      } while (count == 0);
    } catch (IOException e) {
      bytes[limit] = 0;
      throw Errors.unreadable(e);
    }
    limit += Math.max(count, 0);
    bytes[limit] = 0;
    if (count < 0) {
      stream = null;
    } else if (meter != null) {
      meter.count(bytes, limit - count, limit);
    }
    return count > 0;
  }

  /** Drops what has been read. Only a name as long as the buffer makes the buffer grow. */
  private void makeRoom() {
    head = head();
    countColumns();
    System.arraycopy(bytes, pos, bytes, 0, limit - pos + 1);
    discarded += pos;
    limit -= pos;
    pos = 0;
    knownAt = 0;
    if (limit > bytes.length / 2) {
      bytes = Arrays.copyOf(bytes, Math.multiplyExact(bytes.length, 2));
    }
  }

  private int room() {
    return bytes.length - PADDING - limit;
  }

  private void countColumns() {
    knownColumn += Words.lengthInChars(bytes, knownAt, pos);
    knownAt = pos;
  }

  private static int intOrUnknown(long number) {
    return number > Integer.MAX_VALUE ? -1 : (int) number;
  }
}
