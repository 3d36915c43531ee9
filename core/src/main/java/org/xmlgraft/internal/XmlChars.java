package org.xmlgraft.internal;

import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMException;
import org.w3c.dom.DOMImplementation;

/** The character classes of XML 1.0 (fifth edition) and XML 1.1. */
public final class XmlChars {
  private static final int[] NAME_START_RANGES = {
    0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D, 0x37F, 0x1FFF, 0x200C, 0x200D, 0x2070,
    0x218F, 0x2C00, 0x2FEF, 0x3001, 0xD7FF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF
  };
  private static final int[] NAME_REST_RANGES = {
    '-', '.', '0', '9', 0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040
  };

  private XmlChars() {}

  /** Whether this is a space, tab, line feed or carriage return. */
  public static boolean isWhitespace(int c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  /** Whether the text holds nothing but the four XML whitespace characters. */
  public static boolean isWhitespace(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isWhitespace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a document may hold this code point, at least as a character reference. */
  public static boolean isAllowed(int c, boolean xml11) {
    if (c < ' ') {
      return xml11 ? c != 0 : isWhitespace(c);
    }
    return c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || c >= 0x10000;
  }

  /** Returns the index of the first character at or after {@code from} that XML forbids, or -1. */
  public static int indexOfForbidden(String text, int from, boolean xml11) {
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c >= 0xD800) {
        int codePoint = text.codePointAt(i);
        if (!isAllowed(codePoint, xml11)) {
          return i;
        }
        i += Character.charCount(codePoint) - 1;
      }
    }
    return -1;
  }

  /** Whether XML 1.1 forbids this code point as a literal, or reads it as a line end. */
  public static boolean needsReferenceInXml11(int c) {
    return (c < ' ' && !isWhitespace(c)) || (c >= 0x7F && c <= 0x9F) || c == 0x2028;
  }

  /** Whether this is an XML name, in which colons are ordinary characters. */
  public static boolean isName(String name) {
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      if (!(i == 0 ? isNameStart(c) : isNameCharacter(c))) {
        return false;
      }
      i += Character.charCount(c);
    }
    return !name.isEmpty();
  }

  /** Whether this is an XML name without a colon. */
  public static boolean isNcName(String name) {
    return name.indexOf(':') < 0 && isName(name);
  }

  /**
   * Whether this XML name is also one by the narrower rules of the fourth edition, which the JDK's
   * parser applies to XML 1.0.
   */
  public static boolean isFourthEditionName(String name) {
    if (name.chars().allMatch(c -> c < 0x80)) {
      return true;
    }
    try {
      JdkDom.IMPLEMENTATION.createDocument(null, null, null).createElement(name);
      return true;
    } catch (DOMException e) {
      return false;
    }
  }

  /** Returns the character that a predefined entity such as {@code amp} stands for, or null. */
  public static @Nullable String predefinedEntity(String name) {
    return switch (name) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "gt" -> ">";
      case "quot" -> "\"";
      case "apos" -> "'";
      default -> null;
    };
  }

  /** Returns a code point as in {@code U+00E9}. */
  public static String describe(int codePoint) {
    return String.format(Locale.ROOT, "U+%04X", codePoint);
  }

  /** {@code [4a] NameChar}: whether a name may hold this code point. */
  public static boolean isNameCharacter(int c) {
    return isNameStart(c) || isIn(NAME_REST_RANGES, c);
  }

  /** {@code [4] NameStartChar}: whether a name may start with this code point. */
  public static boolean isNameStart(int c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == ':';
    }
    return isIn(NAME_START_RANGES, c);
  }

  private static boolean isIn(int[] ranges, int c) {
    for (int i = 0; i < ranges.length; i += 2) {
      if (c >= ranges[i] && c <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }

  /** The JDK's DOM shares its name tables with its parser. Loaded on first use. */
  private static final class JdkDom {
    static final DOMImplementation IMPLEMENTATION = load();

    private static DOMImplementation load() {
      try {
        return DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .getDOMImplementation();
      } catch (ParserConfigurationException e) {
        throw new IllegalStateException("The JDK's DOM is not available", e);
      }
    }
  }
}
