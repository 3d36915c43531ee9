package org.xmlgraft.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.SourceNode;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;

/** Joins adjacent pieces of text into one event, and remembers their location and source nodes. */
final class PendingText {
  private final StringBuilder joined = new StringBuilder(0);
  private StreamContext source = StreamContext.defaults();
  private @Nullable String first;
  private TextKind kind = TextKind.PLAIN;
  private Location end = Location.UNKNOWN;
  private List<SourceNode> nodes = List.of();
  private boolean isPlaced;
  private boolean sending;

  /** Starts a stream, and returns the context for the receiver that gets the text. */
  StreamContext open(StreamContext context) {
    clear();
    source = context;
    isPlaced = context.recordsLocations() || context.tracksNodes();
    if (!isPlaced) {
      return context;
    }
    StreamContext held = context.withNodeFinder(() -> sending ? nodes : context.sourceNodes());
    return context.recordsLocations()
        ? held.withLocator(() -> sending ? end : context.location())
        : held;
  }

  /** Adds text that is not CDATA. */
  void add(String text, TextKind textKind) {
    if (text.isEmpty()) {
      return;
    }
    if (isPlaced) {
      notePlace();
    }
    if (first == null) {
      first = text;
      kind = textKind;
    } else {
      if (joined.length() == 0) {
        joined.append(first);
      }
      joined.append(text);
      kind = kind == textKind ? kind : TextKind.PLAIN;
    }
  }

  /** Hands the held text, if there is any, to the sink. */
  void flush(BiConsumer<String, TextKind> sink) {
    String text = first;
    if (text == null) {
      return;
    }
    first = null;
    if (joined.length() > 0) {
      text = joined.toString();
      joined.setLength(0);
    }
    sending = true;
    sink.accept(text, kind);
    sending = false;
  }

  void clear() {
    first = null;
    joined.setLength(0);
    sending = false;
    nodes = List.of();
    source = StreamContext.defaults();
  }

  private void notePlace() {
    if (source.recordsLocations()) {
      end = source.location();
    }
    if (source.tracksNodes()) {
      if (first == null) {
        nodes = new ArrayList<>(1);
      }
      nodes.addAll(source.sourceNodes());
    }
  }
}
