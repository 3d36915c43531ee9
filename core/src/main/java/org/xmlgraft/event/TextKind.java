package org.xmlgraft.event;

/** The form that text had. */
public enum TextKind {
  /** Ordinary text. */
  PLAIN,
  /** One CDATA section, which may be empty. */
  CDATA,
  /** Whitespace where the DTD allows only elements. */
  IGNORABLE
}
