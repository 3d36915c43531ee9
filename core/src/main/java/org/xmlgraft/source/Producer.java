package org.xmlgraft.source;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.filter.RepairOptions;

/** Sends one whole, regular stream each time it is asked. */
@FunctionalInterface
public interface Producer {
  /** Sends the stream. The repairs apply if the source is not regular by itself. */
  void send(StreamContext context, RepairOptions repairs, Receiver out);

  /** Sends the stream, and tells the receiver if that fails. */
  default void sendOrAbort(StreamContext context, RepairOptions repairs, Receiver out) {
    boolean complete = false;
    try {
      send(context, repairs, out);
      complete = true;
    } finally {
      if (!complete) {
        out.abort();
      }
    }
  }

  /** Returns where the document is from, if that is known without reading it. */
  default @Nullable String systemId() {
    return null;
  }

  /** Returns a producer that sends what this one does, and asks the supplier for its system id. */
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
