package org.xmlgraft.event;

/** Tells plain text from a CDATA section and from whitespace that the DTD makes ignorable. */
public enum TextKind {
  /** Ordinary text. */
  PLAIN,
  /** One CDATA section, which may be empty. */
  CDATA,
  /** Whitespace where the DTD allows only elements. */
  IGNORABLE
}
