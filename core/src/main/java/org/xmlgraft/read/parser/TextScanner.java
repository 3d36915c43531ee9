package org.xmlgraft.read.parser;

import static org.xmlgraft.read.parser.Input.END;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.internal.Indentation;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.read.Limit;

/**
 * Reads runs of characters: text, the inside of quotes, comments, instructions and CDATA sections.
 *
 * <p>Most runs are ASCII, hold no reference and lie whole in the input's buffer, and the {@code
 * plain} methods make their string with one copy. At any other run they leave its start in the
 * {@link #buffer} and return null, and {@link #appendUntil} gathers the rest.
 */
final class TextScanner {
  private static final int LESS_THAN = '&' | 'l' << 8 | 't' << 16 | ';' << 24;
  private static final int GREATER_THAN = '&' | 'g' << 8 | 't' << 16 | ';' << 24;

  final TextBuffer buffer;

  private final Scanner scanner;
  private final AsciiStrings strings;
  private @Nullable Limit limit;

  TextScanner(Scanner scanner, Workspace workspace) {
    this.scanner = scanner;
    this.buffer = workspace.text;
    this.strings = workspace.strings;
  }

  /** {@code [14] CharData}, if it is plain and a {@code <} follows. */
  @Nullable String plainText() {
    Input in = scanner.in;
    byte[] bytes = in.bytes;
    int start = in.pos;
    if (bytes[start] == '\n' || (bytes[start] == '\r' && in.isExternal())) {
      String indentation = indentation(in);
      if (indentation != null) {
        return indentation;
      }
    }
    int end = passLines(in, '<', '&', ']');
    if (bytes[end] == '<') {
      return strings.of(bytes, start, end - start);
    }
    buffer.appendAscii(bytes, start, end);
    return null;
  }

  /** The rest of an attribute value and its closing quote, if the value is plain. */
  @Nullable String plainValue(char quote) {
    Input in = scanner.in;
    byte[] bytes = in.bytes;
    int start = in.pos;
    int end = endOfRun(bytes, start, '<', '&', quote);
    if (bytes[end] == quote) {
      in.pos = end + 1;
      return strings.of(bytes, start, end - start);
    }
    buffer.appendAscii(bytes, start, end);
    in.pos = end;
    return null;
  }

  /**
   * Adds characters to the buffer up to the first of three delimiters, and returns that unread, or
   * {@link Input#END}. In an attribute value, tabs and line ends become spaces (section 3.3.3).
   */
  int appendUntil(char a, char b, char c, boolean inAttribute) {
    Input in = scanner.in;
    while (true) {
      byte[] bytes = in.bytes;
      int start = in.pos;
      int end = inAttribute ? endOfRun(bytes, start, a, b, c) : passLines(in, a, b, c);
      buffer.appendAscii(bytes, start, end);
      in.pos = bytes[end] < 0 ? buffer.appendLetters(bytes, end) : end;
      if (limit != null) {
        checkLength(buffer.length(), limit);
      }
      if (in.pos == end) {
        int next = scanner.peek();
        if (next == a || next == b || next == c || next == END) {
          return next;
        }
        int character = scanner.character();
        buffer.append(inAttribute && XmlChars.isWhitespace(character) ? ' ' : character);
      }
    }
  }

  /** Holds what the buffer gathers to this limit from now on, or with null to none. */
  void setLimit(@Nullable Limit limit) {
    this.limit = limit;
  }

  void checkLength(long length, Limit of) {
    if (length > scanner.options.limit(of)) {
      throw of.exceeded(scanner.options);
    }
  }

  /**
   * {@code [15] Comment ::= '<!--' ((Char - '-') | ('-' (Char - '-')))* '-->'}, after its start.
   */
  String comment() {
    String text = textBefore("--", "the comment");
    if (!scanner.skip('>')) {
      throw Errors.illFormed(
          "A comment cannot hold \"--\" or end with \"-\".",
          "Put a space after the hyphen, or end the comment with -->.");
    }
    return text;
  }

  /** {@code [16] PI ::= '<?' PITarget (S (Char* - (Char* '?>' Char*)))? '?>'}, after its start. */
  Declaration.ProcessingInstruction instruction() {
    String target = scanner.nameWithoutColon("processing instruction");
    if (target.equals("xml")) {
      throw Errors.misplacedDeclaration();
    }
    if (target.equalsIgnoreCase("xml")) {
      throw Errors.illFormed(
          "No instruction may be called " + target + ".",
          "Write an XML declaration as <?xml, in small letters, and at the very start.");
    }
    if (!scanner.skipSpace() && !scanner.sees("?>")) {
      throw scanner.expected("a space or ?> after <?" + target, "Put a space before the data.");
    }
    return new Declaration.ProcessingInstruction(target, textBefore("?>", "the instruction"));
  }

  /** {@code [18] CDSect ::= '<![CDATA[' (Char* - (Char* ']]>' Char*)) ']]>'}, after its start. */
  String cdata() {
    return textBefore("]]>", "the CDATA section");
  }

  /** {@code [11] SystemLiteral ::= ('"' [^"]* '"') | ("'" [^']* "'")} */
  String literal(String thing) {
    return textBefore(String.valueOf(scanner.openQuote(thing)), thing);
  }

  /** {@code [66] CharRef ::= '&#' [0-9]+ ';' | '&#x' [0-9a-fA-F]+ ';'}, after {@code &#}. */
  int characterReference() {
    int radix = scanner.skip('x') ? 16 : 10;
    int c = -1;
    for (int digit = digit(radix); digit >= 0; digit = digit(radix)) {
      c = Math.min(Math.max(c, 0) * radix + digit, Character.MAX_CODE_POINT + 1);
      scanner.advance();
    }
    if (c < 0 || !scanner.skip(';')) {
      throw scanner.expected(
          c < 0 ? "a digit in the character reference" : "; after the character reference",
          "Write it as in &#233; or &#xE9;, or write &amp; for a bare &.");
    }
    if (c > Character.MAX_CODE_POINT) {
      throw Errors.illFormed("The reference names no character.", "Use a number up to #x10FFFF.");
    }
    if (!XmlChars.isAllowed(c, scanner.xml11)) {
      throw Errors.forbiddenReference(c);
    }
    return c;
  }

  /**
   * {@code [67] Reference}, if it stands for one character: a character reference or a predefined
   * entity. Adds that to the buffer and returns true, or else reads nothing.
   */
  boolean appendEscapedCharacter() {
    Input in = scanner.in;
    // Escaped markup is full of these two, so they are matched at once.
    int four = (int) Words.at(in.bytes, in.pos);
    if (four == LESS_THAN || four == GREATER_THAN) {
      in.pos += Integer.BYTES;
      buffer.append(four == LESS_THAN ? '<' : '>');
      return true;
    }
    int c =
        switch (in.peek(1)) {
          case '#' -> scanner.skip("&#") ? characterReference() : END;
          case 'l' -> scanner.skip("&lt;") ? '<' : END;
          case 'g' -> scanner.skip("&gt;") ? '>' : END;
          case 'q' -> scanner.skip("&quot;") ? '"' : END;
          case 'a' -> scanner.skip("&amp;") ? '&' : scanner.skip("&apos;") ? '\'' : END;
          default -> END;
        };
    if (c != END) {
      buffer.append(c);
    }
    return c != END;
  }

  private String textBefore(String close, String thing) {
    char first = close.charAt(0);
    Input in = scanner.in;
    int start = in.pos;
    int end = passLines(in, first, first, first);
    if (isAt(close, in.bytes, end)) {
      in.pos = end + close.length();
      return strings.of(in.bytes, start, end - start);
    }
    buffer.appendAscii(in.bytes, start, end);
    while (appendUntil(first, first, first, false) != END) {
      if (scanner.skip(close)) {
        return buffer.take();
      }
      buffer.append(scanner.character());
    }
    throw scanner.expected("the end of " + thing, "End it in the entity in which it starts.");
  }

  /** A line end and then only spaces or only tabs before a tag, which is half of all text. */
  private static @Nullable String indentation(Input in) {
    byte[] bytes = in.bytes;
    int feed = bytes[in.pos] == '\r' ? in.pos + 1 : in.pos;
    if (bytes[feed] != '\n') {
      return null;
    }
    int first = bytes[feed + 1];
    int end = first == ' ' || first == '\t' ? Words.endOfRepeats(bytes, feed + 1) : feed + 1;
    int count = end - feed - 1;
    if (bytes[end] != '<' || count > Indentation.DEEPEST) {
      return null;
    }
    in.pos = end;
    in.startLine(feed + 1);
    return Indentation.of(first == '\t', count);
  }

  /** Returns the index of the first byte that is not printable ASCII, or is one of these three. */
  private static int endOfRun(byte[] bytes, int from, char a, char b, char c) {
    for (int at = from; ; at += Words.SIZE) {
      long special = Words.firstSpecial(Words.at(bytes, at), a, b, c);
      if (special != 0) {
        return at + Words.indexOfFirst(special);
      }
    }
  }

  /** Passes over a run and over any line feeds and tabs in it, and returns where it stopped. */
  private static int passLines(Input in, char a, char b, char c) {
    byte[] bytes = in.bytes;
    int at = in.pos;
    while (true) {
      at = endOfRun(bytes, at, a, b, c);
      if (bytes[at] == '\n') {
        in.startLine(++at);
      } else if (bytes[at] == '\t') {
        at++;
      } else {
        in.pos = at;
        return at;
      }
    }
  }

  private static boolean isAt(String delimiter, byte[] bytes, int at) {
    for (int i = 0; i < delimiter.length(); i++) {
      if (bytes[at + i] != delimiter.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int digit(int radix) {
    int next = scanner.peek();
    return next < 0x80 ? Character.digit(next, radix) : -1;
  }
}
