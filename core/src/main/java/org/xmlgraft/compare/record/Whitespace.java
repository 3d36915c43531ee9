package org.xmlgraft.compare.record;

import org.xmlgraft.compare.Aspect;
import org.xmlgraft.internal.XmlChars;

/**
 * The ways of ignoring whitespace. As in XML, that is only space, tab, line feed and carriage
 * return.
 */
public final class Whitespace {
  private Whitespace() {}

  /** Removes the whitespace at both ends. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && XmlChars.isWhitespace(text.charAt(start))) {
      start++;
    }
    while (start < end && XmlChars.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Trims the text and puts the separator in place of each run of whitespace that is left. */
  public static String collapse(String text, String separator) {
    StringBuilder collapsed = new StringBuilder(text.length());
    boolean inRun = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (XmlChars.isWhitespace(c)) {
        inRun = !collapsed.isEmpty();
      } else {
        collapsed.append(inRun ? separator : "").append(c);
        inRun = false;
      }
    }
    return collapsed.toString();
  }

  /** Drops those children of a complete element that are indentation. */
  static void dropIndentation(Recording nodes, int element) {
    int first = nodes.firstChild(element);
    int end = nodes.end(element);
    boolean hasMarkup = false;
    boolean hasWords = false;
    for (int child = first; child < end; child = nodes.end(child)) {
      boolean isText = nodes.kind(child) == Aspect.TEXT;
      hasMarkup |= !isText;
      hasWords |= isText && !XmlChars.isWhitespace(nodes.value(child));
    }
    for (int child = first; child < end; child = nodes.end(child)) {
      if (isBlank(nodes, child)
          && nodes.form(child).cdata().isEmpty()
          && ((hasMarkup && !hasWords) || nodes.value(child).indexOf('\n') >= 0)) {
        nodes.dropAsIndentation(child);
      }
    }
  }

  /** Whether a node is text that holds only whitespace. */
  public static boolean isBlank(Recording nodes, int node) {
    return nodes.kind(node) == Aspect.TEXT && XmlChars.isWhitespace(nodes.value(node));
  }
}
