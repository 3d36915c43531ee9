package org.xmlgraft.write.layout;

import java.util.BitSet;
import java.util.List;
import org.xmlgraft.write.rules.WritingRules;

/**
 * Writes one run of text or one attribute value, token by token. Tokens that were not adjacent in
 * the original may meet here, so it keeps them from forming {@code ]]>}, or from joining two line
 * ends into one.
 */
final class TextWriter {
  private final WritingContext writing;
  private final WritingRules rules;
  private final Tokenizer.Place place;

  /** The quote around a value. Elsewhere it is a character that is special anyway. */
  private final char quote;

  /** The index in the original whose line end new ones follow. */
  private final int near;

  private final StringBuilder out = new StringBuilder();
  private boolean inCdata;

  private TextWriter(WritingContext writing, Tokenizer.Place place, char quote, int near) {
    this.writing = writing;
    this.rules = writing.rules();
    this.place = place;
    this.quote = quote;
    this.near = near;
  }

  static TextWriter ofContent(WritingContext writing, int near) {
    return new TextWriter(writing, Tokenizer.Place.CONTENT, '<', near);
  }

  static TextWriter ofAttribute(WritingContext writing, char quote) {
    return new TextWriter(writing, Tokenizer.Place.ATTRIBUTE, quote, 0);
  }

  /** The caller must have checked that the text needs no reference. */
  static TextWriter ofVerbatim(WritingContext writing, int near) {
    return new TextWriter(writing, Tokenizer.Place.VERBATIM, '<', near);
  }

  /** Returns the raw text for a value that takes the place of an old one, which may be empty. */
  String respell(String oldRaw, String oldValue, String value) {
    List<Token> old = writing.tokenizer().tokensOf(oldRaw, oldValue, place);
    for (Token token : TextEdit.apply(old == null ? List.of() : old, value, new BitSet())) {
      if (canKeep(token)) {
        keep(token);
      } else {
        spell(token.value(), false);
      }
    }
    return take();
  }

  /** Whether the token, as the original writes it, means the same in the output. */
  boolean canKeep(Token token) {
    if (token.kind() == Token.Kind.NEW || writing.copiesFreely()) {
      return token.kind() != Token.Kind.NEW;
    }
    if (token.kind() == Token.Kind.CHARACTER) {
      token.value().codePoints().forEach(rules::checkAllowed);
      return true;
    }
    String raw = token.raw();
    return rules.indexOfNonLiteral(raw, 0) < 0
        && (token.kind() != Token.Kind.ENTITY
            || writing.docType().keepsEntity(raw.substring(1, raw.length() - 1)));
  }

  void keep(Token token) {
    if (token.kind() == Token.Kind.CDATA_START) {
      setInCdata(false);
      setInCdata(true);
    } else if (token.kind() == Token.Kind.CDATA_END) {
      setInCdata(false);
    } else {
      append(token.raw(), token.inCdata());
    }
  }

  /** Writes characters that the original does not have. */
  void spell(String value, boolean asCdata) {
    for (int i = 0; i < value.length(); ) {
      int c = value.codePointAt(i);
      int next = i + Character.charCount(c);
      if (c == '\n' && place != Tokenizer.Place.ATTRIBUTE) {
        append(writing.neighbours().lineEndNear(near), asCdata);
      } else if (rules.isLiteral(c) && (asCdata || !isSyntax(c))) {
        append(value.substring(i, next), asCdata);
      } else {
        append(c == '\'' ? "&apos;" : rules.referenceTo(c), false);
      }
      i = next;
    }
  }

  /** Returns what was written, and starts afresh. */
  String take() {
    setInCdata(false);
    String raw = out.toString();
    out.setLength(0);
    return raw;
  }

  private boolean isSyntax(int c) {
    return place != Tokenizer.Place.VERBATIM
        && (c == '&'
            || c == '<'
            || c == '>'
            || c == quote
            || (place == Tokenizer.Place.ATTRIBUTE && (c == '\t' || c == '\n')));
  }

  private void append(String raw, boolean asCdata) {
    setInCdata(asCdata);
    if (endsWith("\r") && (raw.startsWith("\n") || raw.startsWith("\u0085"))) {
      out.append('\n');
    }
    boolean endsCdata =
        place == Tokenizer.Place.CONTENT
            && ((raw.startsWith(">") && endsWith("]]")) || (raw.startsWith("]>") && endsWith("]")));
    if (endsCdata && asCdata) {
      out.append(Tokenizer.CDATA_END).append(Tokenizer.CDATA_START).append(raw);
    } else if (endsCdata) {
      out.append(raw.replaceFirst(">", "&gt;"));
    } else {
      out.append(raw);
    }
  }

  private boolean endsWith(String end) {
    int start = out.length() - end.length();
    return start >= 0 && out.indexOf(end, start) == start;
  }

  private void setInCdata(boolean wanted) {
    if (wanted != inCdata) {
      out.append(wanted ? Tokenizer.CDATA_START : Tokenizer.CDATA_END);
      inCdata = wanted;
    }
  }
}
