package org.xmlgraft.internal;

import java.util.Locale;

/** Shortens a value to one line for a message, and spells out its invisible characters. */
public final class Excerpts {
  private static final int LENGTH = 60;
  private static final int MARKUP_LENGTH = 100;
  private static final int LEAD = 20;

  private Excerpts() {}

  /** Returns the index of the first character in which two values differ. */
  public static int firstMismatch(String one, String other) {
    int index = 0;
    int end = Math.min(one.length(), other.length());
    while (index < end && one.charAt(index) == other.charAt(index)) {
      index++;
    }
    return index;
  }

  /** Returns the value in quotes, cut around the index {@code focus} if it is long. */
  public static String quoted(String value, int focus) {
    int start = focus < LENGTH - LEAD ? 0 : focus - LEAD;
    return '"' + cut(value, start, LENGTH) + '"';
  }

  /** Returns the start of some markup, without quotes. */
  public static String plain(String markup) {
    return cut(markup, 0, MARKUP_LENGTH);
  }

  private static String cut(String value, int start, int length) {
    int from = wholeCharacter(value, start);
    int to = wholeCharacter(value, Math.min(value.length(), start + length));
    StringBuilder text = new StringBuilder(from > 0 ? "..." : "");
    value.substring(from, to).codePoints().forEach(c -> text.append(visible(c)));
    return text.append(to < value.length() ? "..." : "").toString();
  }

  private static int wholeCharacter(String value, int index) {
    boolean splitsPair =
        index > 0 && index < value.length() && Character.isLowSurrogate(value.charAt(index));
    return splitsPair ? index - 1 : index;
  }

  private static String visible(int c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      case '\\' -> "\\\\";
      default -> isInvisible(c) ? String.format(Locale.ROOT, "\\u%04X", c) : Character.toString(c);
    };
  }

  private static boolean isInvisible(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.FORMAT
        || (Character.isSpaceChar(c) && c != ' ');
  }
}
