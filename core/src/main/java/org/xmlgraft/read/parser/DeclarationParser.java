package org.xmlgraft.read.parser;

import static org.xmlgraft.read.parser.Input.END;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.read.Limit;

/** Reads the four kinds of markup declaration, each from just after its keyword, into the DTD. */
final class DeclarationParser {
  private static final Set<String> SIMPLE_TYPES =
      Set.of("CDATA", "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS");

  /**
   * The identifiers of a DTD, entity or notation.
   *
   * @param publicId the public identifier with its spaces normalised, or null
   * @param systemId the system identifier as it is written, or null
   */
  record ExternalId(@Nullable String publicId, @Nullable String systemId) {}

  private final Scanner scanner;
  private final TextScanner text;
  private final EntityStack entities;
  private final Dtd dtd;
  private final References references;
  private final ParameterEntities parameters;

  DeclarationParser(Reading reading, ParameterEntities parameters) {
    this.scanner = reading.scanner();
    this.text = reading.text();
    this.entities = reading.entities();
    this.dtd = reading.dtd();
    this.references = new References(reading, true);
    this.parameters = parameters;
  }

  /** {@code [45] elementdecl ::= '<!ELEMENT' S Name S contentspec S? '>'} */
  Declaration element() {
    parameters.requireSpace("after <!ELEMENT");
    String name = scanner.name("the element");
    parameters.requireSpace("before the content model");
    String model = new ContentModels(scanner, parameters).contentSpec();
    end();
    Declaration.Element element = new Declaration.Element(name, model);
    dtd.declare(element);
    return element;
  }

  /** {@code [52] AttlistDecl ::= '<!ATTLIST' S Name AttDef* S? '>'} */
  void attributeList(List<Declaration> found) {
    boolean isInDocument = entities.isEmpty();
    parameters.requireSpace("after <!ATTLIST");
    String element = scanner.name("the element");
    while (parameters.skipSpace() && scanner.peek() != '>') {
      entities.countNodes(1);
      found.add(attributeDefinition(element, isInDocument));
    }
    scanner.expect('>', "to end the declaration");
  }

  /**
   * Reads one attribute of a list.
   *
   * <pre>{@code
   * [53] AttDef      ::= S Name S AttType S DefaultDecl
   * [60] DefaultDecl ::= '#REQUIRED' | '#IMPLIED' | (('#FIXED' S)? AttValue)
   * }</pre>
   */
  private Declaration attributeDefinition(String element, boolean isInDocument) {
    Symbol name = scanner.symbol();
    if (name == null) {
      throw scanner.expected("the name of an attribute, or >", "Complete the declaration.");
    }
    parameters.requireSpace("before the type of " + name.text);
    String typeText = attributeType();
    AttributeType type = AttributeType.parse(typeText);
    parameters.requireSpace("before the default of " + name.text);
    String mode = null;
    String value = null;
    if (scanner.skip("#REQUIRED")) {
      mode = "#REQUIRED";
    } else if (scanner.skip("#IMPLIED")) {
      mode = "#IMPLIED";
    } else {
      if (scanner.skip("#FIXED")) {
        mode = "#FIXED";
        parameters.requireSpace("after #FIXED");
      } else if (scanner.peek() != '"' && scanner.peek() != '\'') {
        throw scanner.expected(
            "the default of " + name.text, "Write #REQUIRED, #IMPLIED or a value in quotes.");
      }
      value = References.normalize(references.attributeValue(isInDocument), type);
    }
    dtd.declare(element, new Dtd.AttributeRule(name, type, value));
    return new Declaration.Attribute(element, name.text, typeText, mode, value);
  }

  /** {@code [54] AttType ::= StringType | TokenizedType | NotationType | Enumeration} */
  private String attributeType() {
    if (scanner.peek() == '(') {
      return choices(true);
    }
    String keyword = scanner.name("the attribute's type");
    if (keyword.equals("NOTATION")) {
      parameters.requireSpace("after NOTATION");
      return "NOTATION " + choices(false);
    }
    if (!SIMPLE_TYPES.contains(keyword)) {
      throw Errors.illFormed(
          "There is no attribute type " + keyword + ".",
          "Use CDATA, ID, IDREF, IDREFS, ENTITY, ENTITIES, NMTOKEN, NMTOKENS or a list as in (a|b).");
    }
    return keyword;
  }

  /**
   * Reads a list of choices, and returns it without its spaces.
   *
   * <pre>{@code
   * [58] NotationType ::= 'NOTATION' S '(' S? Name (S? '|' S? Name)* S? ')'
   * [59] Enumeration  ::= '(' S? Nmtoken (S? '|' S? Nmtoken)* S? ')'
   * }</pre>
   */
  private String choices(boolean areTokens) {
    scanner.expect('(', "before the names of notations");
    StringJoiner choices = new StringJoiner("|", "(", ")");
    do {
      parameters.skipSpace();
      choices.add(areTokens ? scanner.nameToken("a choice") : scanner.name("a notation"));
      parameters.skipSpace();
    } while (scanner.skip('|'));
    scanner.expect(')', "or | in the list of choices");
    return choices.toString();
  }

  /**
   * Reads the declaration of a general or parameter entity.
   *
   * <pre>{@code
   * [71] GEDecl    ::= '<!ENTITY' S Name S (EntityValue | (ExternalID NDataDecl?)) S? '>'
   * [72] PEDecl    ::= '<!ENTITY' S '%' S Name S (EntityValue | ExternalID) S? '>'
   * [76] NDataDecl ::= S 'NDATA' S Name
   * }</pre>
   */
  Declaration entity() {
    String baseUri = entities.baseUri();
    boolean isOutside = !entities.isEmpty();
    parameters.requireSpace("after <!ENTITY");
    boolean isParameter = scanner.skip('%');
    if (isParameter) {
      parameters.requireSpace("after the %");
    }
    String name = (isParameter ? "%" : "") + scanner.nameWithoutColon("entity");
    parameters.requireSpace("after the name of the entity");
    Declaration.Entity entity;
    if (scanner.peek() == '"' || scanner.peek() == '\'') {
      entity = new Declaration.Entity(name, entityValue(), null, null, null);
    } else {
      ExternalId id = externalId(true);
      String notation = null;
      if (parameters.skipSpace() && !isParameter && scanner.skip("NDATA")) {
        parameters.requireSpace("after NDATA");
        notation = scanner.name("the notation");
      }
      entity = new Declaration.Entity(name, null, id.publicId, id.systemId, notation);
    }
    end();
    dtd.declare(new Entity(entity, baseUri, isOutside));
    return entity;
  }

  /**
   * {@code [9] EntityValue ::= '"' ([^%&"] | PEReference | Reference)* '"'}, or in single quotes.
   * Returns the replacement text, in which references to general entities stay (section 4.5).
   */
  private String entityValue() {
    char quote = scanner.openQuote("the value of the entity");
    Input home = scanner.in;
    text.setLimit(Limit.ENTITY_SIZE);
    while (true) {
      int stop = text.appendUntil('%', '&', quote, false);
      if (stop == '%') {
        percentInValue();
      } else if (stop == '&') {
        ampersandInValue();
      } else if (scanner.in != home) {
        references.passInEntity(stop);
      } else if (stop == END) {
        throw scanner.expected("the closing quote", "Close it in the entity in which it opens.");
      } else {
        scanner.advance();
        text.setLimit(null);
        return text.buffer.take();
      }
    }
  }

  private void percentInValue() {
    if (scanner.nameLength(1, false) == 0) {
      throw Errors.illFormed(
          "A bare % is not allowed in the value of an entity.", "Write &#37; for the character.");
    }
    parameters.expandInDeclaration();
  }

  private void ampersandInValue() {
    if (scanner.skip("&#")) {
      text.buffer.append(text.characterReference());
    } else {
      text.buffer.append('&' + references.peekName() + ';');
      references.skipReference();
    }
  }

  /** {@code [82] NotationDecl ::= '<!NOTATION' S Name S (ExternalID | PublicID) S? '>'} */
  Declaration notation() {
    parameters.requireSpace("after <!NOTATION");
    String name = scanner.nameWithoutColon("notation");
    parameters.requireSpace("after the name of the notation");
    ExternalId id = externalId(false);
    end();
    return new Declaration.Notation(name, id.publicId, id.systemId);
  }

  /**
   * Reads identifiers. Only a notation may lack the system identifier.
   *
   * <pre>{@code
   * [75] ExternalID ::= 'SYSTEM' S SystemLiteral | 'PUBLIC' S PubidLiteral S SystemLiteral
   * [83] PublicID   ::= 'PUBLIC' S PubidLiteral
   * }</pre>
   */
  ExternalId externalId(boolean needsSystemId) {
    if (scanner.skip("SYSTEM")) {
      parameters.requireSpace("after SYSTEM");
      return new ExternalId(null, text.literal("the system id"));
    }
    if (!scanner.skip("PUBLIC")) {
      throw scanner.expected(
          "SYSTEM or PUBLIC", "Write the keyword in capitals, and values in quotes.");
    }
    parameters.requireSpace("after PUBLIC");
    String publicId = publicId();
    if (parameters.skipSpace() && (scanner.peek() == '"' || scanner.peek() == '\'')) {
      return new ExternalId(publicId, text.literal("the system id"));
    }
    if (needsSystemId) {
      throw scanner.expected(
          "a space and a system id after the public id", "Add one in quotes, even if it is empty.");
    }
    return new ExternalId(publicId, null);
  }

  /** {@code [12] PubidLiteral}. The declaration that gets it checks its characters. */
  private String publicId() {
    String spaced = text.literal("the public id").replace('\n', ' ').replace('\r', ' ');
    return References.normalize(spaced, AttributeType.NMTOKENS);
  }

  private void end() {
    parameters.skipSpace();
    scanner.expect('>', "to end the declaration");
  }
}
