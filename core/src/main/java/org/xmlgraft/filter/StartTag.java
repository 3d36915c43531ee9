package org.xmlgraft.filter;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;

/** A start tag that is being collected. One object serves for tag after tag. */
final class StartTag {
  private static final Name NONE = Name.of("none");

  private Name name = NONE;
  private @Nullable String baseUri;
  private Name[] names = new Name[8];
  private String[] values = new String[8];
  private AttributeType[] types = new AttributeType[8];
  private boolean[] specified = new boolean[8];
  private int count;

  void start(Name elementName) {
    name = elementName;
    baseUri = null;
    count = 0;
  }

  void addAttribute(Name attributeName, String value, AttributeType type, boolean isSpecified) {
    if (count == names.length) {
      names = Arrays.copyOf(names, count * 2);
      values = Arrays.copyOf(values, count * 2);
      types = Arrays.copyOf(types, count * 2);
      specified = Arrays.copyOf(specified, count * 2);
    }
    names[count] = attributeName;
    values[count] = value;
    types[count] = type;
    specified[count++] = isSpecified;
  }

  Name name() {
    return name;
  }

  void setName(Name elementName) {
    name = elementName;
  }

  void setBaseUri(String uri) {
    baseUri = uri;
  }

  int attributeCount() {
    return count;
  }

  Name attributeName(int index) {
    return names[index];
  }

  void setAttributeName(int index, Name attributeName) {
    names[index] = attributeName;
  }

  String attributeValue(int index) {
    return values[index];
  }

  boolean isSpecified(int index) {
    return specified[index];
  }

  AttributeType attributeType(int index) {
    return types[index];
  }

  void setAttributeType(int index, AttributeType type) {
    types[index] = type;
  }

  /** Sends the events that come before the namespace declarations. */
  void sendName(Receiver out) {
    out.startElement(name);
    if (baseUri != null) {
      out.baseUri(baseUri);
    }
  }

  void sendAttributes(Receiver out) {
    for (int i = 0; i < count; i++) {
      out.attribute(names[i], values[i], types[i], specified[i]);
    }
  }
}
