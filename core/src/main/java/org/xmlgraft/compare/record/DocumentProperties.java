package org.xmlgraft.compare.record;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.XmlVersion;

/**
 * What is known of a side apart from its nodes.
 *
 * @param version the XML version
 * @param info the declaration and base URI, or null if the side is not a whole document
 * @param docType the DOCTYPE, or null
 */
public record DocumentProperties(
    XmlVersion version, @Nullable DocumentInfo info, @Nullable DocType docType) {
  static final DocumentProperties NONE = new DocumentProperties(XmlVersion.XML_1_0, null, null);

  /** Whether the side is a whole document. */
  public boolean isDocument() {
    return info != null;
  }
}
