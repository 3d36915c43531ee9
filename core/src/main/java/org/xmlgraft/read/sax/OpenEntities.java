package org.xmlgraft.read.sax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;

/** The general entities that a SAX parser has started to expand and not yet finished. */
final class OpenEntities {
  /** An entity that began inside this many elements. It has no URI if it is internal. */
  private record Open(int depth, @Nullable String uri) {}

  private final List<Open> open = new ArrayList<>();
  private Map<String, Declaration.Entity> declared = Map.of();
  private boolean areDeclared;

  void clear() {
    open.clear();
    declared = Map.of();
    areDeclared = false;
  }

  void setDocType(DocType docType) {
    declared = docType.entities();
    areDeclared = !declared.isEmpty();
  }

  boolean areDeclared() {
    return areDeclared;
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  /** Enters an entity, and returns whether it is an internal one. */
  boolean start(String name, int depth, @Nullable Locator locator) {
    Declaration.Entity entity = declared.get(name);
    boolean external = entity != null && entity.value() == null;
    open.add(new Open(depth, external && locator != null ? locator.getSystemId() : null));
    return !external;
  }

  /** Leaves an entity, and returns whether that leads back into an internal one. */
  boolean end() {
    open.remove(open.size() - 1);
    return !open.isEmpty() && open.get(open.size() - 1).uri == null;
  }

  /** Returns the URI of the external entity at whose top an element of this depth is, or null. */
  @Nullable String baseUriAt(int depth) {
    for (int i = open.size() - 1; i >= 0 && open.get(i).depth == depth - 1; i--) {
      if (open.get(i).uri != null) {
        return open.get(i).uri;
      }
    }
    return null;
  }
}
