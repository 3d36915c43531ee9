package org.xmlgraft.read.parser;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.read.input.Encodings;

/**
 * The declaration at the start of a document or external entity. It is all ASCII, so it can be read
 * before the encoding is known.
 *
 * @param version the version, which is 1.0 for any 1.x that we do not know (section 2.8)
 * @param encoding the name of the encoding as it is written, or null
 * @param standalone whether it says {@code standalone="yes"}
 */
record XmlDeclaration(XmlVersion version, @Nullable String encoding, boolean standalone) {
  /** What holds where there is no declaration. */
  static final XmlDeclaration NONE = new XmlDeclaration(XmlVersion.XML_1_0, null, false);

  private static final String START = "<?xml";
  private static final int LONGEST_VALUE = 200;
  private static final String EXAMPLE =
      "Write it as <?xml version=\"1.0\" encoding=\"UTF-8\"?>, with the parts in that order.";

  static boolean isNext(Scanner scanner) {
    return scanner.sees(START) && XmlChars.isWhitespace(scanner.in.peek(START.length()));
  }

  /**
   * Reads the declaration, if there is one.
   *
   * <pre>{@code
   * [23] XMLDecl  ::= '<?xml' VersionInfo EncodingDecl? SDDecl? S? '?>'
   * [77] TextDecl ::= '<?xml' VersionInfo? EncodingDecl S? '?>'
   * }</pre>
   */
  static XmlDeclaration read(Scanner scanner, boolean ofEntity) {
    if (!isNext(scanner)) {
      return NONE;
    }
    scanner.skip(START);
    scanner.skipSpace();
    String version = part(scanner, "version", !ofEntity);
    String encoding = part(scanner, "encoding", ofEntity);
    String standalone = ofEntity ? null : part(scanner, "standalone", false);
    if (!scanner.skip("?>")) {
      throw scanner.expected("?> to end the XML declaration", EXAMPLE);
    }
    if (version != null && !isVersionNumber(version)) {
      throw Errors.illFormed("There is no XML version \"" + version + "\".", "Declare 1.0 or 1.1.");
    }
    if (encoding != null) {
      Encodings.checkName(encoding);
    }
    if (standalone != null && !standalone.equals("yes") && !standalone.equals("no")) {
      throw Errors.illFormed(
          "standalone cannot be \"" + standalone + "\".", "Write \"yes\" or \"no\", or remove it.");
    }
    return new XmlDeclaration(XmlVersion.of(version), encoding, "yes".equals(standalone));
  }

  /** Reads {@code name Eq quoted-value} and the space after it. Returns null if it is absent. */
  private static @Nullable String part(Scanner scanner, String name, boolean isRequired) {
    if (!scanner.skip(name)) {
      if (isRequired) {
        String whose =
            name.equals("version") ? "the XML declaration" : "the declaration of an entity";
        throw scanner.expected(name + ", which " + whose + " must have", EXAMPLE);
      }
      return null;
    }
    scanner.skipEquals(name);
    char quote = scanner.openQuote(name);
    int length = 0;
    while (length < LONGEST_VALUE && isInValue(scanner.in.peek(length), quote)) {
      length++;
    }
    String value = AsciiStrings.copyOf(scanner.in.bytes, scanner.in.pos, length);
    scanner.in.pos += length;
    if (!scanner.skip(quote)) {
      throw scanner.expected("the closing quote of " + name, EXAMPLE);
    }
    if (!scanner.skipSpace() && !scanner.sees("?>")) {
      throw scanner.expected("a space or ?> after " + name + "=\"" + value + '"', EXAMPLE);
    }
    return value;
  }

  private static boolean isInValue(int c, char quote) {
    return c >= ' ' && c < 0x7F && c != quote && c != '?' && c != '>';
  }

  /** {@code [26] VersionNum ::= '1.' [0-9]+} */
  private static boolean isVersionNumber(String version) {
    return version.equals("1.0") || version.matches("1\\.[0-9]+");
  }
}
