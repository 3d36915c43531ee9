package org.xmlgraft.compare;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.PathPattern;

/**
 * What a {@link Difference} is about, and what {@link CompareOptions} can count or ignore. Later
 * releases may add constants.
 */
public enum Aspect {
  /** An element. */
  ELEMENT("element"),
  /** An attribute. */
  ATTRIBUTE("attribute"),
  /** Text, however it is split into CDATA sections. */
  TEXT("text"),
  /** A comment. */
  COMMENT("comment"),
  /** A processing instruction. */
  PROCESSING_INSTRUCTION("instruction"),
  /** A reference to an entity that was not read. */
  ENTITY_REFERENCE("entity reference"),
  /**
   * The prefix of an element, an attribute or a QName value. From here on, none counts by default.
   */
  PREFIX("prefix"),
  /** A namespace declaration on an element, needed or not. */
  NAMESPACE_DECLARATION("namespace declaration"),
  /** Which parts of a text are CDATA sections. */
  CDATA("CDATA markup"),
  /** The order of attributes. */
  ATTRIBUTE_ORDER("attribute order"),
  /** The type that a DTD gives an attribute. */
  ATTRIBUTE_TYPE("attribute type"),
  /** Whether an attribute was written out or supplied by a DTD. */
  DEFAULTED_ATTRIBUTE("attribute origin"),
  /** The presence, place and name of the DOCTYPE. */
  DOCTYPE("DOCTYPE"),
  /** The public identifier of the DOCTYPE. */
  PUBLIC_ID("public id"),
  /** The system identifier of the DOCTYPE. */
  SYSTEM_ID("system id"),
  /** The declarations of the internal subset. */
  INTERNAL_SUBSET("internal subset"),
  /** The XML version. */
  XML_VERSION("XML version"),
  /** Whether the document is declared standalone. */
  STANDALONE("standalone"),
  /** The encoding, where both sides know theirs. */
  ENCODING("encoding");

  private final String phrase;

  Aspect(String phrase) {
    this.phrase = phrase;
  }

  /** Whether this counts in {@link CompareOptions#defaults}. */
  public boolean countsByDefault() {
    return compareTo(PREFIX) < 0;
  }

  /** Returns the steps of a path that select such nodes, or null if none do. */
  PathPattern.@Nullable Kind stepKind() {
    return switch (this) {
      case ELEMENT -> PathPattern.Kind.ELEMENT;
      case ATTRIBUTE -> PathPattern.Kind.ATTRIBUTE;
      case TEXT -> PathPattern.Kind.TEXT;
      case COMMENT -> PathPattern.Kind.COMMENT;
      case PROCESSING_INSTRUCTION -> PathPattern.Kind.PROCESSING_INSTRUCTION;
      default -> null;
    };
  }

  String phrase() {
    return phrase;
  }
}
