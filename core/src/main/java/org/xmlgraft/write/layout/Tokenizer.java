package org.xmlgraft.write.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.XmlChars;

/** Cuts raw text of the original, which is known to be well-formed, into {@link Token}s. */
final class Tokenizer {
  static final String CDATA_START = "<![CDATA[";
  static final String CDATA_END = "]]>";

  /** Where text stands, which decides what its characters mean. */
  enum Place {
    CONTENT,
    ATTRIBUTE,
    /** A comment or an instruction, which has line ends but no references. */
    VERBATIM
  }

  private final boolean xml11;
  private final Expansions expansions;

  Tokenizer(ParsedOriginal original) {
    xml11 = original.isXml11();
    expansions = new Expansions(original);
  }

  /**
   * Returns the tokens of a raw text, or null if they do not add up to what the parser reported,
   * because the DTD made it drop some whitespace.
   */
  @Nullable List<Token> tokensOf(String raw, String value, Place place) {
    List<Token> tokens = new ArrayList<>();
    boolean inCdata = false;
    int known = 0;
    for (int at = 0; at < raw.length(); ) {
      Token token = tokenAt(raw, at, place, inCdata);
      int end = known + token.value().length();
      String reported =
          value.substring(Math.min(known, value.length()), Math.min(end, value.length()));
      if (!reported.replace(Token.LOST_NODE, Token.NODE).equals(token.value())) {
        return null;
      }
      tokens.add(new Token(token.kind(), token.raw(), reported, token.inCdata()));
      inCdata = token.inCdata() && token.kind() != Token.Kind.CDATA_END;
      at += token.raw().length();
      known = end;
    }
    return known == value.length() ? tokens : null;
  }

  private Token tokenAt(String raw, int at, Place place, boolean inCdata) {
    int end = at;
    while (end < raw.length() && isLiteral(raw, end, place, inCdata)) {
      end++;
    }
    if (end > at) {
      String literal = raw.substring(at, end);
      return new Token(Token.Kind.LITERAL, literal, literal, inCdata);
    }
    return switch (raw.charAt(at)) {
      case '<' -> new Token(Token.Kind.CDATA_START, CDATA_START, "", true);
      case ']' -> new Token(Token.Kind.CDATA_END, CDATA_END, "", true);
      case '&' -> reference(raw.substring(at, raw.indexOf(';', at) + 1), place);
      default -> {
        boolean isPair = raw.startsWith("\r\n", at) || (xml11 && raw.startsWith("\r\u0085", at));
        String space = raw.substring(at, at + (isPair ? 2 : 1));
        yield new Token(
            Token.Kind.CHARACTER, space, place == Place.ATTRIBUTE ? " " : "\n", inCdata);
      }
    };
  }

  private boolean isLiteral(String raw, int at, Place place, boolean inCdata) {
    return switch (raw.charAt(at)) {
      case '\r' -> false;
      case '\u0085', '\u2028' -> !xml11;
      case '\n', '\t' -> place != Place.ATTRIBUTE;
      case '<', '&' -> inCdata || place == Place.VERBATIM;
      case ']' -> !inCdata || !raw.startsWith(CDATA_END, at);
      default -> true;
    };
  }

  private Token reference(String raw, Place place) {
    String name = raw.substring(1, raw.length() - 1);
    String character = XmlChars.predefinedEntity(name);
    if (name.startsWith("#")) {
      boolean isHex = name.startsWith("#x");
      character =
          Character.toString(Integer.parseInt(name.substring(isHex ? 2 : 1), isHex ? 16 : 10));
    }
    return character != null
        ? new Token(Token.Kind.CHARACTER, raw, character, false)
        : new Token(Token.Kind.ENTITY, raw, expansions.of(name, place == Place.ATTRIBUTE), false);
  }
}
