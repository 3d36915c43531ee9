package org.xmlgraft.model;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;

/**
 * Stores data that a model has no field for, such as locations, in a table beside the nodes. The
 * keys are weak and compared by identity, so an entry goes when its node does.
 */
final class NodeNotes {
  /**
   * One node's note.
   *
   * @param location where the node was read
   * @param baseUri the base URI that an element inherits
   * @param notesBelow whether descendants have notes, which is recorded on the top of a build
   * @param repeated the namespaces that an element declared although they were in scope already
   */
  record Note(
      @Nullable Location location,
      @Nullable String baseUri,
      boolean notesBelow,
      Map<String, String> repeated) {
    Note(@Nullable Location location, @Nullable String baseUri, boolean notesBelow) {
      this(location, baseUri, notesBelow, Map.of());
    }

    Note and(Note later) {
      return new Note(
          later.location == null ? location : later.location,
          later.baseUri == null ? baseUri : later.baseUri,
          notesBelow || later.notesBelow,
          later.repeated.isEmpty() ? repeated : later.repeated);
    }
  }

  private static final Note NONE = new Note(null, null, false);
  private static final Map<Key, Note> NOTES = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

  private NodeNotes() {}

  static Note of(Object node) {
    dropCollected();
    return NOTES.isEmpty() ? NONE : NOTES.getOrDefault(new Key(node, null), NONE);
  }

  static void add(Object node, Note note) {
    dropCollected();
    NOTES.merge(new Key(node, COLLECTED), note, Note::and);
  }

  static void addRepeated(Object element, String prefix, String uri) {
    Map<String, String> repeated = of(element).repeated();
    if (repeated.isEmpty()) {
      repeated = new LinkedHashMap<>(2);
      add(element, new Note(null, null, false, repeated));
    }
    repeated.put(prefix, uri);
  }

  private static void dropCollected() {
    for (Reference<?> key = COLLECTED.poll(); key != null; key = COLLECTED.poll()) {
      NOTES.remove((Key) key);
    }
  }

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object node, @Nullable ReferenceQueue<Object> queue) {
      super(node, queue);
      hash = System.identityHashCode(node);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object node = get();
      return this == other || (node != null && other instanceof Key key && key.refersTo(node));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
