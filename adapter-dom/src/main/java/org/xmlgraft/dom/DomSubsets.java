package org.xmlgraft.dom;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DocumentType;
import org.xmlgraft.event.DocType;

/**
 * Gets a correct internal subset from a DOM. Xerces, on which the JDK's DOM is based, does not keep
 * the text: it writes the declarations out again, and forgets to escape attribute defaults.
 */
final class DomSubsets {
  private static final String TRUE_DOCTYPE = DocType.class.getName();

  /** Comments and entity declarations are matched so that nothing inside them is. */
  private static final Pattern PARTS =
      Pattern.compile(
          "<!--.*?-->|<!ENTITY [^'\">]*(?:'[^']*'|\"[^\"]*\")|(<!ATTLIST [^'>]*')([^']*)",
          Pattern.DOTALL);

  private DomSubsets() {}

  /**
   * Keeps the DOCTYPE as it really is with the node, which is read-only and so cannot outdate it.
   */
  static void remember(DocumentType node, DocType docType) {
    node.setUserData(TRUE_DOCTYPE, docType, null);
  }

  static @Nullable DocType remembered(DocumentType node) {
    return OptionalDomFeatures.ask(() -> node.getUserData(TRUE_DOCTYPE)) instanceof DocType docType
        ? docType
        : null;
  }

  /** Returns the node's subset with its attribute defaults escaped, which Xerces leaves undone. */
  static @Nullable String repaired(DocumentType node) {
    String subset = OptionalDomFeatures.ask(node::getInternalSubset);
    if (subset == null || !node.getClass().getName().contains(".xerces.")) {
      return subset;
    }
    return PARTS
        .matcher(subset)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    part.group(1) == null ? part.group() : part.group(1) + escape(part.group(2))));
  }

  private static String escape(String value) {
    return value
        .replaceAll("&(?!apos;)", "&amp;")
        .replace("<", "&lt;")
        .replace("\t", "&#9;")
        .replace("\n", "&#10;")
        .replace("\r", "&#13;");
  }
}
