package org.xmlgraft.event;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the node that a builder makes for an event. Set a mark before the event, in a receiver
 * directly in front of the builder, and ask the mark for the model's own node afterwards.
 */
public final class BuilderMonitor {
  private final List<Mark> waiting = new ArrayList<>();

  /** A builder may start its document over, as DOM's must for an internal subset. */
  private final List<Mark> onDocument = new ArrayList<>();

  private BuilderMonitor() {}

  /** Returns a monitor that watches this builder from now on. */
  public static BuilderMonitor of(Builder<?> builder) {
    BuilderMonitor monitor = new BuilderMonitor();
    builder.addMonitor(monitor);
    return monitor;
  }

  /** Marks the next node of this kind that the builder makes. */
  public Mark markNext(NodeKind kind) {
    Mark mark = new Mark(Objects.requireNonNull(kind, "kind"));
    waiting.add(mark);
    return mark;
  }

  void built(NodeKind kind, Object node) {
    for (int i = waiting.size() - 1; i >= 0; i--) {
      if (waiting.get(i).kind == kind) {
        Mark mark = waiting.remove(i);
        mark.node = node;
        if (kind == NodeKind.DOCUMENT) {
          onDocument.add(mark);
        }
      }
    }
    if (kind == NodeKind.DOCUMENT) {
      onDocument.forEach(mark -> mark.node = node);
    }
  }

  void forgetDocument() {
    onDocument.clear();
  }

  /** A place in the stream that comes to hold a node. */
  public static final class Mark {
    private final NodeKind kind;
    private @Nullable Object node;

    private Mark(NodeKind kind) {
      this.kind = kind;
    }

    /**
     * Returns the marked node, or nothing if the builder has made none of that kind since.
     *
     * @throws ClassCastException if the node is not of this type
     */
    public <N> Optional<N> node(Class<N> type) {
      return Optional.ofNullable(node).map(type::cast);
    }
  }
}
