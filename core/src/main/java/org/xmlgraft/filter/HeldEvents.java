package org.xmlgraft.filter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.SourceNode;
import org.xmlgraft.event.StreamContext;

/**
 * Lets a filter delay events. While a delayed event is being sent, the context reports the location
 * and source node that the event had when it arrived.
 */
final class HeldEvents {
  private record Held(Runnable event, @Nullable Location place, List<SourceNode> nodes) {}

  private final List<Held> held = new ArrayList<>();
  private StreamContext source = StreamContext.defaults();
  private @Nullable Held sending;

  /** Starts a stream, and returns the context for the receiver that gets the events. */
  StreamContext open(StreamContext context) {
    source = context;
    return context
        .withLocator(
            () -> sending != null && sending.place != null ? sending.place : context.location())
        .withNodeFinder(() -> sending != null ? sending.nodes : context.sourceNodes());
  }

  /** Holds an event. Its place is worked out only if builders record locations. */
  void hold(Runnable event) {
    held.add(
        new Held(
            event, source.recordsLocations() ? source.location() : null, source.sourceNodes()));
  }

  /** Holds an event with its place, for errors and losses too. */
  void holdWithPlace(Runnable event) {
    held.add(new Held(event, source.location(), source.sourceNodes()));
  }

  boolean isEmpty() {
    return held.isEmpty();
  }

  void release() {
    for (int i = 0; i < held.size(); i++) {
      sending = held.get(i);
      sending.event.run();
    }
    discard();
  }

  void discard() {
    held.clear();
    sending = null;
  }
}
