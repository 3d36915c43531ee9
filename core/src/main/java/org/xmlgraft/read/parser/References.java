package org.xmlgraft.read.parser;

import static org.xmlgraft.read.parser.Input.END;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;

/** Reads references to general entities, and the attribute values in which they are expanded. */
final class References {
  private final Scanner scanner;
  private final TextScanner text;
  private final EntityStack entities;
  private final Dtd dtd;
  private final boolean readsDefaults;

  References(Reading reading, boolean readsDefaults) {
    this.scanner = reading.scanner();
    this.text = reading.text();
    this.entities = reading.entities();
    this.dtd = reading.dtd();
    this.readsDefaults = readsDefaults;
  }

  /** {@code [68] EntityRef ::= '&' Name ';'}. Returns the name, and leaves the reference unread. */
  String peekName() {
    int length = scanner.nameLength(1, false);
    if (length == 0 || scanner.in.peek(1 + length) != ';') {
      scanner.in.pos += 1 + length;
      throw Errors.bareAmpersand();
    }
    String name = scanner.textAhead(1, length);
    scanner.refuseColon("entity", name);
    return name;
  }

  /** Passes over the reference that {@link #peekName} has checked. */
  void skipReference() {
    int length = scanner.nameLength(1, false);
    scanner.in.pos += length + "&;".length();
  }

  /** Returns the parsed entity of this name, or null if it is undeclared and may be so. */
  @Nullable Entity lookUp(String name, boolean isInDocument) {
    Entity entity = dtd.entity(name);
    if (entity == null) {
      if (dtd.requiresDeclaredEntities()) {
        throw dtd.undeclared(name);
      }
      return null;
    }
    if (entity.declaration.notation() != null) {
      throw Errors.illFormed(
          "The entity " + entity.reference() + " is unparsed (NDATA), so it has no text.",
          "Give its name, without & and ;, in an attribute of type ENTITY.");
    }
    if (dtd.standalone && entity.isDeclaredOutside && isInDocument) {
      throw Errors.illFormed(
          "The document says standalone=\"yes\", but "
              + entity.reference()
              + " is declared in the external DTD or in a parameter entity.",
          "Remove standalone=\"yes\", or declare the entity in the internal subset.");
    }
    return entity;
  }

  /**
   * {@code [10] AttValue ::= '"' ([^<&"] | Reference)* '"' | "'" ([^<&'] | Reference)* "'"},
   * normalised as for the type CDATA (section 3.3.3).
   *
   * @param isInDocument false for a default in the external subset or in a parameter entity
   */
  String attributeValue(boolean isInDocument) {
    char quote = scanner.openQuote("the attribute value");
    String plain = text.plainValue(quote);
    return plain != null ? plain : gatherValue(quote, isInDocument);
  }

  /** Finishes the normalising of a value: outside CDATA, spaces only separate tokens. */
  static String normalize(String value, AttributeType type) {
    if (type == AttributeType.CDATA || value.indexOf(' ') < 0) {
      return value;
    }
    StringBuilder tokens = new StringBuilder(value.length());
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) != ' ') {
        boolean startsLaterToken = !tokens.isEmpty() && value.charAt(i - 1) == ' ';
        tokens.append(startsLaterToken ? " " : "").append(value.charAt(i));
      }
    }
    return tokens.toString();
  }

  private String gatherValue(char quote, boolean isInDocument) {
    Input home = scanner.in;
    while (true) {
      int stop = text.appendUntil('<', '&', quote, true);
      if (stop == '<') {
        throw Errors.illFormed(
            "An attribute value cannot hold a <.",
            "Write &lt; for the character, or close the quote before it.");
      } else if (stop == '&') {
        if (!text.appendEscapedCharacter()) {
          expandInValue(isInDocument);
        }
      } else if (scanner.in != home) {
        passInEntity(stop);
      } else if (stop == END) {
        throw scanner.expected("the closing quote", "Close it in the entity in which it opens.");
      } else {
        scanner.advance();
        return text.buffer.take();
      }
    }
  }

  /** A quote that comes from an entity is an ordinary character (section 4.4.5). */
  void passInEntity(int quoteOrEnd) {
    if (quoteOrEnd == END) {
      entities.leave();
    } else {
      text.buffer.append(scanner.character());
    }
  }

  private void expandInValue(boolean isInDocument) {
    String name = peekName();
    Entity entity = lookUp(name, isInDocument);
    if (entity == null && readsDefaults) {
      // The default comes later still, so it is not applied either, and only stays in the subset.
      entity = dtd.unappliedEntity(name);
    }
    if (entity == null) {
      throw dtd.undeclared(name);
    }
    String value = entity.declaration.value();
    if (value == null) {
      throw Errors.externalEntityInAttribute(name);
    }
    skipReference();
    entities.admit(entity);
    entities.enterInternal(entity, value, entities.depthAtEntry());
  }
}
