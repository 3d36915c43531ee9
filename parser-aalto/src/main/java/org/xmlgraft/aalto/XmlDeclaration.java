package org.xmlgraft.aalto;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * The byte-order mark and XML declaration, in the usual forms. Aalto is too lax about them, so it
 * starts after them.
 *
 * @param markLength how many bytes the byte-order mark has
 * @param length how many bytes both have
 * @param encoding what to report as the document's encoding
 * @param standalone whether it says {@code standalone="yes"}
 * @param asciiOnly whether bytes beyond ASCII are errors
 */
record XmlDeclaration(
    int markLength, int length, @Nullable String encoding, boolean standalone, boolean asciiOnly) {
  static final int LONGEST = 100;

  private static final String MARK = "\u00EF\u00BB\u00BF";
  private static final Pattern USUAL =
      Pattern.compile(
          "<\\?xml version=(['\"])1\\.0\\1"
              + "(?: +encoding=(['\"])(?<encoding>[A-Za-z][\\w.-]*)\\2)?"
              + "(?: +standalone=(['\"])(?<standalone>yes|no)\\4)? *\\?>");

  /** Reads the first bytes of the input, given as Latin-1. */
  static XmlDeclaration of(String head, boolean isDecoded) throws XMLStreamException {
    int mark = head.startsWith(MARK) ? MARK.length() : 0;
    if (!head.startsWith("<?xml", mark)) {
      return new XmlDeclaration(mark, mark, isDecoded ? null : "UTF-8", false, false);
    }
    Matcher parts = USUAL.matcher(head).region(mark, head.length());
    if (!parts.matches()) {
      throw new XMLStreamException("an unusual declaration");
    }
    String declared = parts.group("encoding");
    String encoding = isDecoded ? declared : canonical(declared, mark > 0);
    return new XmlDeclaration(
        mark,
        head.length(),
        encoding,
        "yes".equals(parts.group("standalone")),
        !isDecoded && !"UTF-8".equals(encoding));
  }

  /** Latin-1 is often declared for what is ASCII, and is read for as long as it is. */
  private static String canonical(@Nullable String declared, boolean hasMark)
      throws XMLStreamException {
    if (declared == null || declared.equalsIgnoreCase("UTF-8")) {
      return "UTF-8";
    } else if (!hasMark && declared.equalsIgnoreCase("US-ASCII")) {
      return "US-ASCII";
    } else if (!hasMark && declared.equalsIgnoreCase("ISO-8859-1")) {
      return "ISO-8859-1";
    }
    throw new XMLStreamException("another encoding");
  }
}
