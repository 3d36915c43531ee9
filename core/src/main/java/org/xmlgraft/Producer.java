package org.xmlgraft;

import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.filter.RepairOptions;

/** Sends one whole, regular stream each time it is asked. */
@FunctionalInterface
interface Producer {
  /** Sends the stream. The repairs apply if the source is not regular by itself. */
  void send(StreamContext context, RepairOptions repairs, Receiver out);
}
