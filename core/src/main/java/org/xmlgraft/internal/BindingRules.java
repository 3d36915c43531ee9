package org.xmlgraft.internal;

import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The rules of Namespaces in XML for which prefix may be bound to which URI. */
public final class BindingRules {
  /**
   * Why a binding is not allowed, and what to do about it.
   *
   * @param needsXml11 whether XML 1.1 would allow it
   */
  public record Fault(String reason, String remedy, boolean needsXml11) {}

  private BindingRules() {}

  /** Returns what is wrong with a binding, or null. An empty URI undeclares the prefix. */
  public static @Nullable Fault faultOf(String prefix, String uri, boolean xml11) {
    if (!prefix.isEmpty() && !XmlChars.isNcName(prefix)) {
      return fault(prefix, uri, "the prefix is not a legal name.", "Choose another.", false);
    }
    if (prefix.equals(XMLConstants.XML_NS_PREFIX) != uri.equals(XMLConstants.XML_NS_URI)
        || prefix.equals(XMLConstants.XMLNS_ATTRIBUTE)
        || uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
      String why = "the prefixes xml and xmlns and their URIs are reserved.";
      return fault(prefix, uri, why, "Choose another.", false);
    }
    if (!prefix.isEmpty() && uri.isEmpty() && !xml11) {
      return fault(prefix, uri, "only XML 1.1 can undeclare a prefix.", "Remove it.", true);
    }
    int forbidden = XmlChars.indexOfForbidden(uri, 0, xml11);
    if (forbidden >= 0) {
      String why = "XML forbids its character " + XmlChars.describe(uri.charAt(forbidden)) + ".";
      return fault(prefix, uri, why, "Remove it.", false);
    }
    return null;
  }

  /** Returns a declaration as it is written, such as {@code xmlns:p="urn:p"}. */
  public static String declaration(String prefix, String uri) {
    return Markup.attributeDeclaring(prefix) + "=\"" + uri + '"';
  }

  private static Fault fault(
      String prefix, String uri, String why, String remedy, boolean needsXml11) {
    return new Fault(declaration(prefix, uri) + " cannot be declared: " + why, remedy, needsXml11);
  }
}
