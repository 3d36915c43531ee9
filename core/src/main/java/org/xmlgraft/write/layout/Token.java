package org.xmlgraft.write.layout;

/**
 * A piece of text or of an attribute value.
 *
 * @param raw how the original writes it, or the empty string if it is new
 * @param value what a parser makes of it
 */
record Token(Kind kind, String raw, String value, boolean inCdata) {
  /** Stands in a value for a node that an entity brings. No XML text has this character. */
  static final char NODE = '\uFFFF';

  /** Stands for such a node if the tree no longer has it there, and so matches nothing. */
  static final char LOST_NODE = '\uFFFE';

  enum Kind {
    /** Characters that stand for themselves. Only these tokens can be cut. */
    LITERAL,
    /** A line end, or a reference to a character. */
    CHARACTER,
    /** A reference to an entity that was expanded. */
    ENTITY,
    CDATA_START,
    CDATA_END,
    /** Characters that the original does not have, and that are yet to be spelled. */
    NEW
  }

  static Token ofNew(String value, boolean inCdata) {
    return new Token(Kind.NEW, "", value, inCdata);
  }

  /** Returns a part of a literal token. */
  Token cut(int from, int to) {
    String part = raw.substring(from, to);
    return new Token(kind, part, part, inCdata);
  }
}
