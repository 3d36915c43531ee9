package org.xmlgraft.jdom2;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;

/** Maps attribute types both ways. */
final class Jdom2Types {
  private static final org.jdom2.AttributeType[] TO_JDOM2 =
      Arrays.stream(AttributeType.values())
          .map(type -> org.jdom2.AttributeType.valueOf(type.name()))
          .toArray(org.jdom2.AttributeType[]::new);
  private static final AttributeType[] FROM_JDOM2 =
      Arrays.stream(org.jdom2.AttributeType.values())
          .map(type -> AttributeType.parse(type.name()))
          .toArray(AttributeType[]::new);

  private Jdom2Types() {}

  static org.jdom2.AttributeType toJdom2(AttributeType type) {
    return TO_JDOM2[type.ordinal()];
  }

  static AttributeType fromJdom2(org.jdom2.@Nullable AttributeType type) {
    return type == null ? AttributeType.CDATA : FROM_JDOM2[type.ordinal()];
  }
}
