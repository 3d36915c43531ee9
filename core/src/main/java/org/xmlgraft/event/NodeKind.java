package org.xmlgraft.event;

/** The kinds of node in a tree of any model. */
public enum NodeKind {
  /** A whole document. */
  DOCUMENT,
  /** A document type declaration. */
  DOCTYPE,
  /** An element. */
  ELEMENT,
  /** An attribute other than a namespace declaration. */
  ATTRIBUTE,
  /** Text outside CDATA. */
  TEXT,
  /** A CDATA section. */
  CDATA,
  /** A comment. */
  COMMENT,
  /** A processing instruction. */
  PROCESSING_INSTRUCTION,
  /** A reference to an entity that was not expanded. */
  ENTITY_REFERENCE
}
