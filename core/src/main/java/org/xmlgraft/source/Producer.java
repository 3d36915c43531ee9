package org.xmlgraft.source;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Feed;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.filter.RepairOptions;

/**
 * The start of a {@link Pipeline}: text, a tree or a JAXP source that sends its events when asked.
 */
@FunctionalInterface
public interface Producer {
  /** Sends the stream. The repairs apply if the source is not regular by itself. */
  void send(StreamContext context, RepairOptions repairs, Receiver out);

  /** Whether {@link #start} can send the stream in steps. */
  default boolean canPause() {
    return false;
  }

  /** Returns a feed of the stream. Unless this can pause, its first step sends everything. */
  default Feed start(StreamContext context, RepairOptions repairs, Receiver out) {
    return () -> {
      send(context, repairs, out);
      return false;
    };
  }

  /** Returns the documents of the input. Only text can hold more than one. */
  default Documents documents() {
    Queue<Producer> only = new ArrayDeque<>(List.of(this));
    return only::poll;
  }

  /** Whether the stream is a fragment. */
  default boolean isFragment() {
    return false;
  }

  /** Whether the stream comes from the nodes of a tree. */
  default boolean isTree() {
    return false;
  }

  /** Returns where the document is from, if that is known without reading it. */
  default @Nullable String systemId() {
    return null;
  }

  /** Returns a producer with the same {@link #send}, which asks the supplier for its system id. */
  default Producer from(Supplier<@Nullable String> origin) {
    Producer sender = this;
    return new Producer() {
      @Override
      public void send(StreamContext context, RepairOptions repairs, Receiver out) {
        sender.send(context, repairs, out);
      }

      @Override
      public @Nullable String systemId() {
        return origin.get();
      }
    };
  }
}
