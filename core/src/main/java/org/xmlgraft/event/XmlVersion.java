package org.xmlgraft.event;

import org.jspecify.annotations.Nullable;

/** A version of XML. */
@SuppressWarnings("exports")
public enum XmlVersion {
  /** XML 1.0. */
  XML_1_0("1.0"),
  /** XML 1.1, which adds control characters and the undeclaring of prefixes. */
  XML_1_1("1.1");

  private final String number;

  XmlVersion(String number) {
    this.number = number;
  }

  /** Returns XML 1.1 for {@code "1.1"}, and XML 1.0 for anything else. */
  public static XmlVersion of(@Nullable String number) {
    return XML_1_1.number.equals(number) ? XML_1_1 : XML_1_0;
  }

  /** Returns the version as an XML declaration gives it. */
  public String number() {
    return number;
  }
}
