package org.xmlgraft.read.parser;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;

/**
 * Works out lines and columns after the fact, so that scanning need not count. It sees each byte
 * once: when a location is asked for, or before the byte leaves the buffer.
 */
final class LineCounter {
  private long line = 1;
  private long column = 1;
  private boolean xml11;

  /** Also takes NEL and U+2028 for line ends from now on, or no longer. */
  void setXml11(boolean xml11) {
    this.xml11 = xml11;
  }

  /** Passes over whole characters. The range must not part a CR from the LF after it. */
  void pass(byte[] bytes, int from, int to) {
    long lineEnds = xml11 ? countOneByOne(bytes, from, to) : countByWords(bytes, from, to);
    int lineStart = from;
    if (lineEnds > 0) {
      line += lineEnds;
      column = 1;
      lineStart = to;
      while (!endsLine(bytes, lineStart - 1, from)) {
        lineStart--;
      }
    }
    column += lengthInChars(bytes, lineStart, to);
  }

  /** A number that is too large for a location is unknown, and so never wrong. */
  Location location(@Nullable String systemId) {
    return Location.of(systemId, intOrUnknown(line), intOrUnknown(column));
  }

  /** Returns how many Java characters these UTF-8 bytes stand for. */
  static int lengthInChars(byte[] bytes, int from, int to) {
    int length = to - from;
    for (int at = from; at < to; at += Words.SIZE) {
      long word = wordBefore(to, bytes, at);
      length += Long.bitCount(Words.supplementaryLeads(word));
      length -= Long.bitCount(Words.continuations(word));
    }
    return length;
  }

  private static long countByWords(byte[] bytes, int from, int to) {
    int count = 0;
    long returns = 0;
    for (int at = from; at < to; at += Words.SIZE) {
      long word = wordBefore(to, bytes, at);
      count += Long.bitCount(Words.equalTo('\n', word));
      returns |= Words.equalTo('\r', word);
    }
    return returns == 0 ? count : count + countLoneReturns(bytes, from, to);
  }

  private static int countLoneReturns(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at += Words.SIZE) {
      long beforeFeed = Words.equalTo('\n', Words.at(bytes, at + 1));
      count += Long.bitCount(Words.equalTo('\r', wordBefore(to, bytes, at)) & ~beforeFeed);
    }
    return count;
  }

  private long countOneByOne(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      boolean startsPair = bytes[at] == '\r' && (bytes[at + 1] == '\n' || isNel(bytes, at + 1));
      count += endsLine(bytes, at, from) && !startsPair ? 1 : 0;
    }
    return count;
  }

  /** Whether this byte is the last of a character that ends a line. */
  private boolean endsLine(byte[] bytes, int at, int from) {
    if (bytes[at] == '\n' || bytes[at] == '\r') {
      return true;
    }
    return xml11
        && ((at - 1 >= from && isNel(bytes, at - 1))
            || (at - 2 >= from && isLineSeparator(bytes, at - 2)));
  }

  private static boolean isNel(byte[] bytes, int at) {
    return bytes[at] == (byte) 0xC2 && bytes[at + 1] == (byte) 0x85;
  }

  private static boolean isLineSeparator(byte[] bytes, int at) {
    return bytes[at] == (byte) 0xE2 && bytes[at + 1] == (byte) 0x80 && bytes[at + 2] == (byte) 0xA8;
  }

  private static long wordBefore(int end, byte[] bytes, int at) {
    long word = Words.at(bytes, at);
    return end - at >= Words.SIZE ? word : Words.first(end - at, word);
  }

  private static int intOrUnknown(long number) {
    return number > Integer.MAX_VALUE ? -1 : (int) number;
  }
}
