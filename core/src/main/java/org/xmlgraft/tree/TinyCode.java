package org.xmlgraft.tree;

import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.TextKind;

/** The byte that says what a row of a tiny tree holds. */
final class TinyCode {
  static final byte DOCUMENT = 0;
  static final byte DOCTYPE = 1;
  static final byte ELEMENT = 2;
  static final byte TEXT = 3;
  static final byte IGNORABLE = 4;
  static final byte CDATA = 5;
  static final byte COMMENT = 6;
  static final byte INSTRUCTION = 7;
  static final byte ENTITY_REFERENCE = 8;
  static final byte NAMESPACE = 9;

  /** An attribute's code has this bit, and its type in the bits below. */
  private static final int ATTRIBUTE = 16;

  private static final int DEFAULTED = 32;
  private static final AttributeType[] TYPES = AttributeType.values();

  private TinyCode() {}

  static byte ofText(TextKind kind) {
    return switch (kind) {
      case PLAIN -> TEXT;
      case IGNORABLE -> IGNORABLE;
      case CDATA -> CDATA;
    };
  }

  static byte ofAttribute(AttributeType type, boolean specified) {
    return (byte) (ATTRIBUTE | type.ordinal() | (specified ? 0 : DEFAULTED));
  }

  static boolean isInStartTag(byte code) {
    return code >= NAMESPACE;
  }

  static boolean hasChildren(byte code) {
    return code == ELEMENT || code == DOCUMENT;
  }

  static AttributeType typeOf(byte attribute) {
    return TYPES[attribute & (ATTRIBUTE - 1)];
  }

  static boolean isSpecified(byte attribute) {
    return (attribute & DEFAULTED) == 0;
  }

  /** Returns the kind of any row but a namespace declaration, which is not a node. */
  static NodeKind kindOf(byte code) {
    return switch (code) {
      case DOCUMENT -> NodeKind.DOCUMENT;
      case DOCTYPE -> NodeKind.DOCTYPE;
      case ELEMENT -> NodeKind.ELEMENT;
      case TEXT, IGNORABLE -> NodeKind.TEXT;
      case CDATA -> NodeKind.CDATA;
      case COMMENT -> NodeKind.COMMENT;
      case INSTRUCTION -> NodeKind.PROCESSING_INSTRUCTION;
      case ENTITY_REFERENCE -> NodeKind.ENTITY_REFERENCE;
      default -> NodeKind.ATTRIBUTE;
    };
  }
}
