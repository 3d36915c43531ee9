package org.xmlgraft.compare.record;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;

/**
 * Makes the changes to two recordings that depend on both. For example, a model may have lost its
 * DOCTYPE, and a declaration that only one side has must not cause a difference.
 */
public final class RecordingReconciler {
  private RecordingReconciler() {}

  /** Leaves in both recordings just what is to be compared. */
  public static void settle(Recording first, Recording second) {
    boolean areDocuments = first.properties().isDocument() && second.properties().isDocument();
    boolean hasFragment = first.isFragment() || second.isFragment();
    DocType docType = first.properties().docType();
    DocType otherDocType = second.properties().docType();
    Set<String> mixed = new HashSet<>(docType == null ? Set.of() : docType.mixedElements());
    mixed.addAll(otherDocType == null ? Set.of() : otherDocType.mixedElements());
    if (docType != null && otherDocType != null) {
      spellOutReferences(first, disputedEntities(docType, otherDocType));
      spellOutReferences(second, disputedEntities(otherDocType, docType));
    }
    for (Recording side : List.of(first, second)) {
      if (!areDocuments && !side.isFragment()) {
        side.dropAllButRoot();
      }
      side.setFragment(hasFragment);
      side.keepIndentationIn(mixed);
      side.removeDropped();
    }
  }

  /** Returns this side's definitions of the entities that the other defines otherwise. */
  private static Map<String, String> disputedEntities(DocType own, DocType other) {
    Map<String, String> definitions = new HashMap<>();
    for (Declaration.Entity entity : own.entities().values()) {
      Declaration.Entity rival = other.entities().get(entity.name());
      if (rival != null && !EntityMeanings.areAlike(entity, rival)) {
        String value = entity.value();
        definitions.put(entity.name(), value != null ? value : "SYSTEM " + entity.systemId());
      }
    }
    return definitions;
  }

  private static void spellOutReferences(Recording side, Map<String, String> definitions) {
    for (int node = 1; node < side.size() && !definitions.isEmpty(); node++) {
      if (side.kind(node) == Aspect.ENTITY_REFERENCE) {
        side.setValue(node, definitions.getOrDefault(side.name(node).qualifiedName(), ""));
      }
    }
  }
}
