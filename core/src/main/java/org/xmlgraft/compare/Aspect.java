package org.xmlgraft.compare;

/**
 * What a {@link Difference} is about, and what {@link CompareOptions} can count or ignore. Later
 * releases may add constants.
 */
public enum Aspect {
  /** An element. */
  ELEMENT,
  /** An attribute. */
  ATTRIBUTE,
  /** Text, however it is split into CDATA sections. */
  TEXT,
  /** A comment. */
  COMMENT,
  /** A processing instruction. */
  PROCESSING_INSTRUCTION,
  /** A reference to an entity that was not read. */
  ENTITY_REFERENCE,
  /**
   * The prefix of an element, an attribute or a QName value. From here on, none counts by default.
   */
  PREFIX,
  /** A namespace declaration on an element, needed or not. */
  NAMESPACE_DECLARATION,
  /** Which parts of a text are CDATA sections. */
  CDATA,
  /** The order of attributes. */
  ATTRIBUTE_ORDER,
  /** The type that a DTD gives an attribute. */
  ATTRIBUTE_TYPE,
  /** Whether an attribute was written out or supplied by a DTD. */
  DEFAULTED_ATTRIBUTE,
  /** The presence, place and name of the DOCTYPE. */
  DOCTYPE,
  /** The public identifier of the DOCTYPE. */
  PUBLIC_ID,
  /** The system identifier of the DOCTYPE. */
  SYSTEM_ID,
  /** The declarations of the internal subset. */
  INTERNAL_SUBSET,
  /** The XML version. */
  XML_VERSION,
  /** Whether the document is declared standalone. */
  STANDALONE,
  /** The encoding, where both sides know theirs. */
  ENCODING;

  /** Whether this counts in {@link CompareOptions#defaults}. */
  public boolean countsByDefault() {
    return compareTo(PREFIX) < 0;
  }
}
