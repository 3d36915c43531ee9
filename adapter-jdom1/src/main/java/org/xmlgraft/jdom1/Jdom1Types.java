package org.xmlgraft.jdom1;

import org.jdom.Attribute;
import org.xmlgraft.event.AttributeType;

/** Maps attribute types to JDOM 1's numbers and back. */
final class Jdom1Types {
  private static final AttributeType[] BY_NUMBER = new AttributeType[Attribute.ENUMERATED_TYPE + 1];

  static {
    BY_NUMBER[Attribute.UNDECLARED_TYPE] = AttributeType.CDATA;
    for (AttributeType type : AttributeType.values()) {
      BY_NUMBER[toJdom1(type)] = type;
    }
  }

  private Jdom1Types() {}

  static int toJdom1(AttributeType type) {
    return switch (type) {
      case CDATA -> Attribute.CDATA_TYPE;
      case ID -> Attribute.ID_TYPE;
      case IDREF -> Attribute.IDREF_TYPE;
      case IDREFS -> Attribute.IDREFS_TYPE;
      case ENTITY -> Attribute.ENTITY_TYPE;
      case ENTITIES -> Attribute.ENTITIES_TYPE;
      case NMTOKEN -> Attribute.NMTOKEN_TYPE;
      case NMTOKENS -> Attribute.NMTOKENS_TYPE;
      case NOTATION -> Attribute.NOTATION_TYPE;
      case ENUMERATION -> Attribute.ENUMERATED_TYPE;
    };
  }

  /** The unchecked factory takes any number, and one that is no type counts as undeclared. */
  static AttributeType fromJdom1(int number) {
    return number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[number] : AttributeType.CDATA;
  }
}
