package org.xmlgraft.source;

import org.xmlgraft.event.Receiver;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.filter.Normalizer;
import org.xmlgraft.filter.RepairOptions;

/** One step of a {@link Pipeline}. It takes a regular stream and sends a regular one. */
@FunctionalInterface
public interface Stage {
  /** Returns a new receiver, for one stream, that passes its output to {@code next}. */
  Receiver before(Receiver next, RepairOptions repairs);

  /** Returns the stage for a filter, whose output is repaired unless it is known to be regular. */
  static Stage of(Filter filter) {
    return (next, repairs) ->
        filter.applyTo(filter.keepsStreamRegular() ? next : new Normalizer(next, repairs));
  }
}
