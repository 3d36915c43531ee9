package org.xmlgraft.read.parser;

import static org.xmlgraft.read.parser.Input.END;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/**
 * Expands references to parameter entities. Between declarations such an entity must hold whole
 * declarations. Inside one, which only an external DTD allows, it may hold any tokens, and its
 * start and end count as spaces (section 4.4.8).
 */
final class ParameterEntities {
  private final Scanner scanner;
  private final EntityStack entities;
  private final Dtd dtd;

  /** The open entities that were entered from inside a declaration, innermost first. */
  private final Deque<Input> insideDeclarations = new ArrayDeque<>();

  ParameterEntities(Reading reading) {
    this.scanner = reading.scanner();
    this.entities = reading.entities();
    this.dtd = reading.dtd();
  }

  /** {@code [69] PEReference ::= '%' Name ';'}. Returns the name. */
  String reference() {
    scanner.advance();
    String name = scanner.nameWithoutColon("parameter entity");
    scanner.expect(';', "to end the reference %" + name);
    dtd.allowDeclarationsElsewhere();
    return name;
  }

  /** Returns the entity, or null if it is undeclared, which only a validator must refuse. */
  @Nullable Entity lookUp(String name) {
    Entity entity = dtd.entity('%' + name);
    if (entity == null && dtd.standalone && entities.isEmpty()) {
      throw Errors.illFormed(
          "The parameter entity %" + name + "; is not declared.", "Declare it before this point.");
    }
    return entity;
  }

  /** Enters an entity, and returns false if the options do not let us read it. */
  boolean enter(Entity entity, int openSections) {
    entities.admit(entity);
    String value = entity.declaration.value();
    if (value != null) {
      entities.enterInternal(entity, value, openSections);
      return true;
    }
    InputSource source = dtd.appliesDeclarations() ? entities.find(entity) : null;
    if (source != null) {
      entities.enterExternal(entity, source, openSections);
    }
    return source != null;
  }

  /** Reads and expands a reference inside a declaration. Returns false if it stands for nothing. */
  boolean expandInDeclaration() {
    String name = reference();
    if (!entities.isOutsideDocument()) {
      throw Errors.illFormed(
          "In the internal subset, %" + name + "; cannot stand inside a declaration.",
          "Write its text out, write &#37; for a %, or move the declaration to an external DTD.");
    }
    Entity entity = lookUp(name);
    if (entity == null ? dtd.isIncomplete() : !enter(entity, entities.depthAtEntry())) {
      throw Errors.unread("A declaration needs %" + name + ";, which was not read.");
    }
    return entity != null;
  }

  /** Passes over what separates the tokens of a declaration. Returns whether there was anything. */
  boolean skipSpace() {
    boolean skipped = scanner.skipSpace();
    while (true) {
      if (scanner.peek() == '%' && scanner.nameLength(1, false) > 0) {
        if (expandInDeclaration()) {
          insideDeclarations.push(scanner.in);
        }
      } else if (!leaveIfEnded()) {
        return skipped;
      }
      skipped = true;
      scanner.skipSpace();
    }
  }

  /** Passes over a separator that must be there. The place completes "Expected a space ...". */
  void requireSpace(String place) {
    if (!skipSpace()) {
      throw scanner.expected("a space " + place, "Add one, and complete the declaration.");
    }
  }

  /** Leaves an entity that was entered from inside a declaration, if it has ended. */
  boolean leaveIfEnded() {
    if (scanner.peek() != END || insideDeclarations.peek() != scanner.in) {
      return false;
    }
    insideDeclarations.pop();
    entities.leave();
    return true;
  }
}
