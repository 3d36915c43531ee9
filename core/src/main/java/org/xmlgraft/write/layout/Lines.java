package org.xmlgraft.write.layout;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.XmlChars;

/** Finds and changes lines in raw text, whose line ends may be of any kind. */
final class Lines {
  private Lines() {}

  /** Whether this is whitespace in markup, where XML 1.1 also has two more line ends. */
  static boolean isSpace(char c) {
    return XmlChars.isWhitespace(c) || c == '\u0085' || c == '\u2028';
  }

  static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  static boolean hasBreak(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }

  static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Returns the indentation that ends at an index, or null if something else is on that line. */
  static @Nullable String indentationBefore(CharSequence text, int index) {
    int start = startOfBlanks(text, index);
    boolean startsLine =
        start == 0 || isBreak(text.charAt(start - 1)) || (start == 1 && text.charAt(0) == '\uFEFF');
    return startsLine ? text.subSequence(start, index).toString() : null;
  }

  /**
   * Appends the text after a node that is removed to the text before it, without the line that the
   * node had to itself, or else without the blanks that set it apart.
   *
   * @param startsFile whether nothing comes before these texts
   */
  static void joinWithoutLine(StringBuilder before, String after, boolean startsFile) {
    int blanks = startOfBlanks(before, before.length());
    int rest = 0;
    while (rest < after.length() && isBlank(after.charAt(rest))) {
      rest++;
    }
    boolean startsLine = blanks == 0 ? startsFile : isBreak(before.charAt(blanks - 1));
    boolean endsLine = rest < after.length() && isBreak(after.charAt(rest));
    if (endsLine) {
      rest += after.startsWith("\r\n", rest) ? 2 : 1;
    }
    if (endsLine || !startsLine) {
      before.setLength(blanks);
    }
    before.append(after, startsLine ? rest : 0, after.length());
  }

  private static int startOfBlanks(CharSequence text, int end) {
    int start = end;
    while (start > 0 && isBlank(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
