package org.xmlgraft.read.parser;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;

/** A declared entity, with what the parser must know beyond its declaration. */
final class Entity {
  final Declaration.Entity declaration;

  /** The URI of the document or external entity that holds the declaration. */
  final @Nullable String baseUri;

  /** Whether it was declared in the external subset or in a parameter entity. */
  final boolean isDeclaredOutside;

  /** Whether it is being expanded, so that another reference to it would be a loop. */
  boolean isOpen;

  /** Whether it is external, and the options did not let us read it. */
  boolean isOutOfReach;

  private byte @Nullable [] padded;

  Entity(Declaration.Entity declaration, @Nullable String baseUri, boolean isDeclaredOutside) {
    this.declaration = declaration;
    this.baseUri = baseUri;
    this.isDeclaredOutside = isDeclaredOutside;
  }

  /** Returns a reference to it, as a document would write one. */
  String reference() {
    String name = declaration.name();
    return name.startsWith("%") ? name + ';' : '&' + name + ';';
  }

  /** Returns a fresh input for the value of an internal entity. */
  Input inputFor(String value) {
    if (padded == null) {
      byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
      padded = Arrays.copyOf(bytes, bytes.length + Input.PADDING);
    }
    return new Input(padded);
  }
}
