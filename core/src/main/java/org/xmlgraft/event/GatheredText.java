package org.xmlgraft.event;

import org.jspecify.annotations.Nullable;

/**
 * Collects the text between two tags for an {@link ObjectBuilder}, and remembers the location of
 * its first character that is not whitespace.
 */
final class GatheredText {
  private static final int CDATA_OPENING = "<![CDATA[".length();
  private static final int CDATA_CLOSING = "]]>".length();

  private StringBuilder text = new StringBuilder();
  private @Nullable Location firstWord;

  // Sources place text at its end or later, so the place is counted on from the last markup.
  private Location markup = Location.UNKNOWN;
  private int line = -1;
  private int column = -1;

  /** Notes that a tag, comment or processing instruction ends here. */
  void follow(Location endOfMarkup) {
    markup = endOfMarkup;
    line = markup.line();
    column = markup.column();
  }

  void add(String more, TextKind kind) {
    text.append(more);
    if (firstWord != null) {
      return;
    }
    column += kind == TextKind.CDATA ? CDATA_OPENING : 0;
    for (int i = 0; i < more.length(); i++) {
      char c = more.charAt(i);
      if (c == '\n') {
        line++;
        column = 1;
      } else if (c == ' ' || c == '\t' || c == '\r') {
        column++;
      } else {
        firstWord = markup.line() < 0 ? markup : Location.of(markup.systemId(), line, column);
        return;
      }
    }
    column += kind == TextKind.CDATA ? CDATA_CLOSING : 0;
  }

  /** Returns where the first character that is not whitespace stands, or null if there is none. */
  @Nullable Location firstWord() {
    return firstWord;
  }

  String take() {
    String taken = text.toString();
    text.setLength(0);
    firstWord = null;
    return taken;
  }

  void clear() {
    text = new StringBuilder();
    firstWord = null;
    follow(Location.UNKNOWN);
  }
}
