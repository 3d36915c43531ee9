package org.xmlgraft.filter;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;

/** Holds text back until it is known that no more follows, and remembers where it stood. */
final class PendingText {
  private final StringBuilder joined = new StringBuilder(0);
  private StreamContext source = StreamContext.defaults();
  private @Nullable String first;
  private TextKind kind = TextKind.PLAIN;
  private Location end = Location.UNKNOWN;
  private boolean sending;

  /** Starts a stream, and returns the context for the receiver that gets the text. */
  StreamContext open(StreamContext context) {
    clear();
    source = context;
    return context.recordsLocations()
        ? context.withLocator(() -> sending ? end : context.location())
        : context;
  }

  /** Adds text that is not CDATA. */
  void add(String text, TextKind textKind) {
    if (text.isEmpty()) {
      return;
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
    if (source.recordsLocations()) {
      end = source.location();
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
    source = StreamContext.defaults();
  }
}
