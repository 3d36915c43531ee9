package org.xmlgraft.event;

import org.jspecify.annotations.Nullable;

/** The type that a DTD gives an attribute. */
@SuppressWarnings("exports")
public enum AttributeType {
  /** Any text. Also the type of an attribute that is not declared. */
  CDATA,
  /** A name that identifies its element. */
  ID,
  /** An ID of the same document. */
  IDREF,
  /** A list of IDs. */
  IDREFS,
  /** The name of an unparsed entity. */
  ENTITY,
  /** A list of unparsed entities. */
  ENTITIES,
  /** A name token. */
  NMTOKEN,
  /** A list of name tokens. */
  NMTOKENS,
  /** The name of a notation. */
  NOTATION,
  /** One of the listed tokens. */
  ENUMERATION;

  /** Returns the type for a keyword or a list of choices, and CDATA for anything unknown. */
  public static AttributeType parse(@Nullable String type) {
    if (type == null) {
      return CDATA;
    }
    return switch (type) {
      case "CDATA" -> CDATA;
      case "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS", "ENUMERATION" ->
          valueOf(type);
      default ->
          type.startsWith("NOTATION") ? NOTATION : type.startsWith("(") ? ENUMERATION : CDATA;
    };
  }
}
