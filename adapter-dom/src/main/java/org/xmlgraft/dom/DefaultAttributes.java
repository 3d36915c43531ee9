package org.xmlgraft.dom;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/**
 * Tracks the default attributes that a DOM adds to each new element because of its DOCTYPE. The
 * builder claims those that the events have too, which is the only way to get an attribute whose
 * {@code getSpecified} is false. The rest are removed.
 */
final class DefaultAttributes {
  private final Map<String, Attr> unclaimed = new HashMap<>();

  void collect(Element element) {
    unclaimed.clear();
    if (element.hasAttributes()) {
      NamedNodeMap attributes = element.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        unclaimed.put(attributes.item(i).getNodeName(), (Attr) attributes.item(i));
      }
    }
  }

  /** Returns the default of this name, if any, and notes that the stream has such an attribute. */
  @Nullable Attr claim(String qualifiedName) {
    return unclaimed.isEmpty() ? null : unclaimed.remove(qualifiedName);
  }

  void removeUnclaimed(Element element) {
    if (unclaimed.isEmpty()) {
      return;
    }
    Document document = element.getOwnerDocument();
    DocumentType docType = document.getDoctype();
    if (docType != null) {
      // While the document has its DOCTYPE, a default that is removed comes straight back.
      Node next = docType.getNextSibling();
      document.removeChild(docType);
      unclaimed.values().forEach(element::removeAttributeNode);
      document.insertBefore(docType, next);
    }
    unclaimed.clear();
  }

  void clear() {
    unclaimed.clear();
  }
}
