package org.xmlgraft.aalto;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.Indentation;

/**
 * Takes text that stands for itself straight from the bytes, eight at a time. Aalto then only skips
 * and checks it, which is quicker than having it copied to characters and back.
 */
final class PlainText {
  private PlainText() {}

  /**
   * Returns the text from here to the next tag, or null if it does not end well before {@code to}
   * or has a reference, more than ASCII, or a carriage return other than before indentation. The
   * array must have two bytes to spare after {@code to}.
   */
  static @Nullable String at(byte[] bytes, int from, int to) {
    int lineFeed = bytes[from] == '\r' ? from + 1 : from;
    String indentation = bytes[lineFeed] == '\n' ? indentationAt(bytes, lineFeed + 1, to) : null;
    if (indentation != null) {
      return indentation;
    }
    for (int at = from; at < to - 7; at += 8) {
      long word = Words.at(bytes, at);
      long stops = word | Words.find(word, '<') | Words.find(word, '&') | Words.find(word, '\r');
      if ((stops & Words.HIGH_BITS) != 0) {
        int end = at + Words.first(stops & Words.HIGH_BITS);
        return bytes[end] == '<'
            ? new String(bytes, from, end - from, StandardCharsets.ISO_8859_1)
            : null;
      }
    }
    return null;
  }

  private static @Nullable String indentationAt(byte[] bytes, int from, int to) {
    boolean tabs = bytes[from] == '\t';
    long units = Words.LOW_BITS * (tabs ? '\t' : ' ');
    for (int at = from; at < to - 7; at += 8) {
      long others = Words.at(bytes, at) ^ units;
      if (others != 0) {
        int count = at + Words.first(others) - from;
        boolean isWhole = bytes[from + count] == '<' && count <= Indentation.DEEPEST;
        return isWhole ? Indentation.of(tabs, count) : null;
      }
    }
    return null;
  }
}
