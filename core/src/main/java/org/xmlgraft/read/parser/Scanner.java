package org.xmlgraft.read.parser;

import static org.xmlgraft.read.parser.Input.END;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Markup;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.input.Encodings;

/**
 * Reads the smallest parts of the grammar from the current input: delimiters, spaces, names and
 * single characters. It never reads past the end of an entity, so no token can straddle one.
 */
final class Scanner {
  private static final int NEL = 0x85;
  private static final int LINE_SEPARATOR = 0x2028;

  final ReadOptions options;

  /** The document, or the innermost open entity. */
  Input in;

  boolean xml11;

  private final SymbolTable symbols;
  private final long longestName;

  Scanner(Input document, ReadOptions options, SymbolTable symbols) {
    this.in = document;
    this.options = options;
    this.symbols = symbols;
    this.longestName = options.limit(Limit.NAME_LENGTH);
  }

  /** Returns the next byte, from 0 to 255, or {@link Input#END}. */
  int peek() {
    int next = in.bytes[in.pos] & 0xFF;
    return next != 0 ? next : in.peek(0);
  }

  /** Passes over the ASCII character that {@link #peek} returned. */
  void advance() {
    in.pos++;
  }

  boolean skip(char delimiter) {
    if (peek() != delimiter) {
      return false;
    }
    in.pos++;
    return true;
  }

  boolean sees(String keyword) {
    for (int i = 0; i < keyword.length(); i++) {
      int next = in.bytes[in.pos + i];
      if ((next != 0 ? next : in.peek(i)) != keyword.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  boolean skip(String keyword) {
    if (!sees(keyword)) {
      return false;
    }
    in.pos += keyword.length();
    return true;
  }

  /** Passes over a delimiter that must be there. The purpose completes "Expected > ...". */
  void expect(char delimiter, String purpose) {
    if (!skip(delimiter)) {
      throw expected(delimiter + " " + purpose, "Add it, or remove what stands in its place.");
    }
  }

  /** Passes over a quote, and returns it. */
  char openQuote(String thing) {
    int quote = peek();
    if (quote != '"' && quote != '\'') {
      throw expected("a quote before " + thing, "Put it between \" and \", or ' and '.");
    }
    in.pos++;
    return (char) quote;
  }

  /** {@code [3] S ::= (#x20 | #x9 | #xD | #xA)+}. Returns whether there was any. */
  boolean skipSpace() {
    int next = peek();
    if (next == ' ') {
      in.pos++;
      if (in.bytes[in.pos] <= ' ') {
        skipMoreSpace();
      }
      return true;
    }
    return (next < ' ' || next >= 0x80) && skipMoreSpace();
  }

  private boolean skipMoreSpace() {
    boolean skipped = false;
    while (true) {
      int next = peek();
      if (next == ' ' || next == '\t') {
        in.pos = Words.endOfRepeats(in.bytes, in.pos);
      } else if (next == '\n') {
        in.startLine(++in.pos);
      } else if (next == '\r' || (xml11 && next >= 0x80 && isAtXml11LineEnd())) {
        character();
      } else {
        return skipped;
      }
      skipped = true;
    }
  }

  /** {@code [25] Eq ::= S? '=' S?} */
  void skipEquals(String name) {
    if (!skip('=')) {
      skipSpace();
      if (!skip('=')) {
        throw expected("= after " + name, "Give it a value, as in " + name + "=\"...\".");
      }
    }
    skipSpace();
  }

  /**
   * {@code [2] Char}. Reads one character that XML allows. Any line end of stored text becomes a
   * line feed (section 2.11).
   */
  int character() {
    int c = codePoint(0);
    int width = width(c);
    if (in.isExternal() && c == '\r') {
      int next = in.peek(1);
      width += next == '\n' ? 1 : 0;
      width += (xml11 && next == 0xC2 && in.peek(2) == NEL) ? 2 : 0;
      c = '\n';
    } else if (in.isExternal() && xml11 && (c == NEL || c == LINE_SEPARATOR)) {
      c = '\n';
    } else if (!isAllowedAsItIs(c)) {
      throw forbidden(c);
    }
    in.pos += width;
    if (c == '\n') {
      in.startLine(in.pos);
    }
    return c;
  }

  /** {@code [5] Name}, of an element or attribute in a tag. Returns null if none starts here. */
  @Nullable Symbol symbol() {
    Symbol known = symbols.find(in.bytes, in.pos, in.limit);
    if (known == null || known.length > longestName) {
      int length = nameLength(0, false);
      if (length == 0) {
        return null;
      }
      known = symbols.intern(in.bytes, in.pos, length);
    }
    in.pos += known.length;
    return known;
  }

  /** {@code [5] Name ::= NameStartChar (NameChar)*} */
  String name(String thing) {
    return take(nameLength(0, false), thing);
  }

  /** A name in which namespaces forbid a colon: that of an entity, notation or instruction. */
  String nameWithoutColon(String thing) {
    String name = name("the " + thing);
    refuseColon(thing, name);
    return name;
  }

  void refuseColon(String thing, String name) {
    String problem = options.isNamespaceAware() ? Markup.problemWithColon(thing, name) : null;
    if (problem != null) {
      throw Errors.illFormed(problem, "");
    }
  }

  /** {@code [7] Nmtoken ::= (NameChar)+} */
  String nameToken(String thing) {
    return take(nameLength(0, true), thing);
  }

  /** Returns the length in bytes of the name that starts so far ahead, or 0, without reading it. */
  int nameLength(int ahead, boolean isToken) {
    int length = 0;
    long lengthOfPart = 0;
    boolean mayHavePrefix = options.isNamespaceAware();
    while (true) {
      int c = codePoint(ahead + length);
      boolean isFirst = length == 0 && !isToken;
      if (!(isFirst ? XmlChars.isNameStart(c) : XmlChars.isNameCharacter(c))) {
        return length;
      }
      length += width(c);
      lengthOfPart += Character.charCount(c);
      if (c == ':' && mayHavePrefix) {
        mayHavePrefix = false;
        lengthOfPart = 0;
      } else if (lengthOfPart > longestName) {
        throw Limit.NAME_LENGTH.exceeded(options);
      }
    }
  }

  /** Returns bytes ahead that {@link #nameLength} has measured. */
  String textAhead(int ahead, int length) {
    return new String(in.bytes, in.pos + ahead, length, StandardCharsets.UTF_8);
  }

  /** Returns the error for finding something else here than the grammar asks for. */
  XmlException expected(String wanted, String remedy) {
    int c = codePoint(0);
    if (c != END && !isAllowedAsItIs(c)) {
      return forbidden(c);
    }
    return Errors.illFormed("Expected " + wanted + ", but found " + describe(c) + ".", remedy);
  }

  private String take(int length, String thing) {
    if (length == 0) {
      throw expected("the name of " + thing, "Start a name with a letter or _.");
    }
    String name = textAhead(0, length);
    in.pos += length;
    return name;
  }

  private boolean isAtXml11LineEnd() {
    int c = codePoint(0);
    return in.isExternal() && (c == NEL || c == LINE_SEPARATOR);
  }

  /** XML 1.1 wants its control characters as references, which an entity's value may have been. */
  private boolean isAllowedAsItIs(int c) {
    boolean isRestricted =
        xml11
            && in.isExternal()
            && c != NEL
            && c != LINE_SEPARATOR
            && XmlChars.needsReferenceInXml11(c);
    return c != END && XmlChars.isAllowed(c, xml11) && !isRestricted;
  }

  private XmlException forbidden(int c) {
    if (xml11 && XmlChars.isAllowed(c, true)) {
      return Errors.illFormed(
          "XML 1.1 allows the character " + XmlChars.describe(c) + " only as a reference.",
          "Write &#" + c + "; instead.");
    }
    return Errors.forbiddenCharacter(c);
  }

  /** Decodes the UTF-8 character so far ahead, or returns {@link Input#END}. */
  private int codePoint(int ahead) {
    int lead = in.peek(ahead);
    if (lead < 0x80) {
      return lead;
    }
    int width = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    int c = lead & (0x7F >> width);
    if (lead < 0xC2 || lead > 0xF4) {
      throw badBytes(ahead, 1, false);
    }
    for (int i = 1; i < width; i++) {
      int next = in.peek(ahead + i);
      if (next == END || (next & 0xC0) != 0x80) {
        throw badBytes(ahead, i, next == END);
      }
      c = c << 6 | (next & 0x3F);
    }
    boolean isSurrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    if (width(c) != width || isSurrogate || c > Character.MAX_CODE_POINT) {
      throw badBytes(ahead, width, false);
    }
    return c;
  }

  private XmlException badBytes(int ahead, int count, boolean areLast) {
    in.pos += ahead;
    return Encodings.badBytes(StandardCharsets.UTF_8, in.bytes, in.pos, count, areLast);
  }

  private static int width(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  private static String describe(int c) {
    if (c == END) {
      return "the end of the entity";
    }
    if (XmlChars.isWhitespace(c)) {
      return c == ' ' || c == '\t' ? "a space" : "the end of the line";
    }
    return c < 0x7F ? Character.toString(c) : XmlChars.describe(c);
  }
}
