package org.xmlgraft.write.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * A start tag of the original, cut into the pieces that it is written with.
 *
 * @param trailingSpace what stands before the closing {@code >} or {@code />}
 * @param end the index in the text after the tag
 */
record RawTag(
    String name, List<Attribute> attributes, String trailingSpace, boolean isEmpty, int end) {
  /**
   * An attribute or a namespace declaration.
   *
   * @param space what stands before the name
   * @param equalSign the sign with any space around it
   * @param value what stands between the quotes
   */
  record Attribute(String space, String name, String equalSign, char quote, String value) {}

  /** Reads the tag at this index of a text that is known to be well-formed. */
  static RawTag at(String text, int start) {
    int at = endOfName(text, start + 1);
    String name = text.substring(start + 1, at);
    List<Attribute> attributes = new ArrayList<>();
    while (true) {
      int nameStart = Lines.skipSpace(text, at);
      char next = text.charAt(nameStart);
      String space = text.substring(at, nameStart);
      if (next == '/' || next == '>') {
        return new RawTag(name, attributes, space, next == '/', nameStart + (next == '/' ? 2 : 1));
      }
      int nameEnd = endOfName(text, nameStart);
      int quote = Lines.skipSpace(text, text.indexOf('=', nameEnd) + 1);
      at = text.indexOf(text.charAt(quote), quote + 1) + 1;
      attributes.add(
          new Attribute(
              space,
              text.substring(nameStart, nameEnd),
              text.substring(nameEnd, quote),
              text.charAt(quote),
              text.substring(quote + 1, at - 1)));
    }
  }

  Attribute lastAttribute() {
    return attributes.get(attributes.size() - 1);
  }

  private static int endOfName(String text, int from) {
    int at = from;
    while ("=/>".indexOf(text.charAt(at)) < 0 && !Lines.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
