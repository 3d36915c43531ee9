package org.xmlgraft.xom;

import nu.xom.Attribute;
import org.xmlgraft.event.AttributeType;

/** Maps attribute types both ways. */
final class XomTypes {
  private XomTypes() {}

  static Attribute.Type toXom(AttributeType type) {
    return switch (type) {
      case CDATA -> Attribute.Type.CDATA;
      case ID -> Attribute.Type.ID;
      case IDREF -> Attribute.Type.IDREF;
      case IDREFS -> Attribute.Type.IDREFS;
      case ENTITY -> Attribute.Type.ENTITY;
      case ENTITIES -> Attribute.Type.ENTITIES;
      case NMTOKEN -> Attribute.Type.NMTOKEN;
      case NMTOKENS -> Attribute.Type.NMTOKENS;
      case NOTATION -> Attribute.Type.NOTATION;
      case ENUMERATION -> Attribute.Type.ENUMERATION;
    };
  }

  static AttributeType fromXom(Attribute.Type type) {
    boolean isUsual = type.equals(Attribute.Type.UNDECLARED) || type.equals(Attribute.Type.CDATA);
    return isUsual ? AttributeType.CDATA : AttributeType.parse(type.getName());
  }
}
