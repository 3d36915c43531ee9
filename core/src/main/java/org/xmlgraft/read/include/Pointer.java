package org.xmlgraft.read.include;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.XmlChars;

/**
 * One way to find an element: start at an ID or at the document, and go down by position. A
 * shorthand XPointer such as {@code intro} is one, and so is {@code element(intro/2/1)}.
 *
 * @param id the ID to start at, or the empty string for the document
 * @param steps the position of each child element on the way, from 1
 */
record Pointer(String id, List<Integer> steps) {
  private static final Pattern ELEMENT = Pattern.compile("([^/]*+)((?:/[1-9][0-9]{0,8}+)*+)");

  /**
   * Returns the parts of an XPointer, to be tried in turn. Parts in other schemes are passed over.
   *
   * @throws XmlException if it is malformed, or no part is left
   */
  static List<Pointer> parse(String xpointer) {
    if (XmlChars.isNcName(xpointer)) {
      return List.of(new Pointer(xpointer, List.of()));
    }
    List<Pointer> parts = new ArrayList<>();
    for (int start = 0; start < xpointer.stripTrailing().length(); ) {
      int open = xpointer.indexOf('(', start);
      int close = open < 0 ? -1 : closing(xpointer, open);
      if (close < 0) {
        throw unusable(xpointer);
      }
      if (xpointer.substring(start, open).strip().equals("element")) {
        parts.add(ofElementScheme(xpointer.substring(open + 1, close), xpointer));
      }
      start = close + 1;
    }
    if (parts.isEmpty()) {
      throw unusable(xpointer);
    }
    return parts;
  }

  private static Pointer ofElementScheme(String data, String xpointer) {
    Matcher parts = ELEMENT.matcher(data);
    if (data.isEmpty()
        || !parts.matches()
        || !(data.startsWith("/") || XmlChars.isNcName(parts.group(1)))) {
      throw unusable(xpointer);
    }
    return new Pointer(
        parts.group(1),
        Arrays.stream(parts.group(2).split("/")).skip(1).map(Integer::valueOf).toList());
  }

  /** Returns the index of the matching parenthesis, or -1. A circumflex escapes one. */
  private static int closing(String text, int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i += text.charAt(i) == '^' ? 2 : 1) {
      if (text.charAt(i) == '(') {
        depth++;
      } else if (text.charAt(i) == ')' && --depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private static XmlException unusable(String xpointer) {
    return new XmlException(
        XmlException.Kind.ILL_FORMED,
        "The xpointer \"" + xpointer + "\" is neither an ID nor an element() pointer.",
        "Write it as intro, element(intro/2) or element(/1/3).");
  }
}
