package org.xmlgraft.read.sax.xerces;

import org.xmlgraft.event.XmlException;

/**
 * In XML 1.1 the JDK's parser misses the end of a CDATA section after an odd number of brackets, as
 * in {@code ]]]>}, and takes the markup that follows for text. Such a section is given a second
 * end, which {@link #unpad} takes off again.
 */
public final class Xml11Cdata {
  /** A noncharacter, which parts the two ends. */
  private static final char MARK = '\uFDD0';

  private static final String PADDING = "]]" + MARK;
  private static final String CDATA = "<![CDATA[";

  /** The start of the current markup, while it may still open a section, comment or instruction. */
  private final StringBuilder opener = new StringBuilder();

  /** The character that comes before the closing {@code >} of what is open, or 0. */
  private char closer;

  private long closersSeen;
  private char beforeClosers;

  /** Returns the next piece of the text after the prolog as the parser is to see it. */
  String pad(String piece) {
    StringBuilder padded = new StringBuilder(piece.length());
    for (int i = 0; i < piece.length(); i++) {
      char c = piece.charAt(i);
      if (closer == 0) {
        followOpener(c);
      } else if (c == closer) {
        closersSeen++;
      } else {
        if (c == '>' && closersSeen >= (closer == '?' ? 1 : 2)) {
          // A section that only looks padded is padded too, so that it keeps its own text.
          if (closer == ']' && (closersSeen % 2 == 1 || beforeClosers == MARK)) {
            padded.append(MARK).append("]]");
          }
          closer = 0;
        }
        closersSeen = 0;
        beforeClosers = c;
      }
      padded.append(c);
    }
    return padded.toString();
  }

  /** Returns the true text of a section that the parser has reported. */
  public static String unpad(String text) {
    if (text.contains("]]>")) {
      throw new XmlException(
          XmlException.Kind.OTHER,
          "In XML 1.1 this parser misreads a CDATA section that ends in ] inside an entity.",
          "Move the bracket out of the section, or use the default parser.");
    }
    return text.endsWith(PADDING) ? text.substring(0, text.length() - PADDING.length()) : text;
  }

  private void followOpener(char c) {
    if (c == '<') {
      opener.setLength(0);
    } else if (opener.isEmpty()) {
      return;
    }
    String start = opener.append(c).toString();
    closer =
        switch (start) {
          case CDATA -> ']';
          case "<!--" -> '-';
          case "<?" -> '?';
          default -> 0;
        };
    if (closer != 0 || !(CDATA.startsWith(start) || start.equals("<!-"))) {
      opener.setLength(0);
    }
  }
}
