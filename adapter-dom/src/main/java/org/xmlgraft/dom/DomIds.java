package org.xmlgraft.dom;

import java.util.HashMap;
import java.util.Map;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.StreamContext;

/**
 * Registers the ID attributes of one build. Of several elements with the same ID, {@code
 * getElementById} must give the first, as with the JDK's parser: checks of signatures depend on it.
 * A DOM gives the one that was registered last, so the first is registered again.
 */
final class DomIds {
  private final Map<String, Attr> firstByValue = new HashMap<>();

  /** Registers an ID, in a document that may have elements from before this build. */
  void register(Attr id, boolean hasEarlierElements, StreamContext context) {
    if (hasEarlierElements && !firstByValue.containsKey(id.getValue())) {
      OptionalDomFeatures.attempt(() -> noteExisting(id));
    }
    mark(id, context);
    Attr first = firstByValue.putIfAbsent(id.getValue(), id);
    if (first != null) {
      mark(first, context);
    }
  }

  void clear() {
    firstByValue.clear();
  }

  private void noteExisting(Attr id) {
    Element holder = id.getOwnerDocument().getElementById(id.getValue());
    NamedNodeMap attributes = holder == null ? null : holder.getAttributes();
    for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
      Attr existing = (Attr) attributes.item(i);
      if (existing.isId() && existing.getValue().equals(id.getValue())) {
        firstByValue.put(id.getValue(), existing);
      }
    }
  }

  private static void mark(Attr id, StreamContext context) {
    if (!OptionalDomFeatures.attempt(() -> id.getOwnerElement().setIdAttributeNode(id, true))) {
      context.lose(Loss.Kind.ATTRIBUTE_TYPE, "This DOM does not keep which attributes are IDs.");
    }
  }
}
