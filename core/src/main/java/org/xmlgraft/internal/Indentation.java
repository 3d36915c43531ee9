package org.xmlgraft.internal;

import java.util.Arrays;

/** Shared strings for a line feed and the spaces or tabs after it, which is half of all text. */
public final class Indentation {
  /** The most spaces or tabs that there is a string for. */
  public static final int DEEPEST = 100;

  private static final String[] SPACES = all(" ");
  private static final String[] TABS = all("\t");

  private Indentation() {}

  /** Returns a line feed followed by so many tabs or spaces. */
  public static String of(boolean tabs, int count) {
    return (tabs ? TABS : SPACES)[count];
  }

  /** Whether the text equals one of these strings. */
  public static boolean is(String text) {
    int count = text.length() - 1;
    return count >= 0
        && text.charAt(0) == '\n'
        && count <= DEEPEST
        && text.equals(of(text.charAt(count) == '\t', count));
  }

  private static String[] all(String unit) {
    String[] strings = new String[DEEPEST + 1];
    Arrays.setAll(strings, count -> "\n".concat(unit.repeat(count)));
    return strings;
  }
}
