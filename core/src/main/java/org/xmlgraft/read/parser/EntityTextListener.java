package org.xmlgraft.read.parser;

import org.xmlgraft.event.Receiver;

/**
 * A receiver that must see what an entity holds even where the reference stays a reference, as a
 * schema validator must.
 */
public interface EntityTextListener extends Receiver {
  /** Returns the receiver for the events inside such an entity. They belong in no tree. */
  Receiver forEntityText();

  /** Returns where a parser that feeds this receiver sends those events. */
  static Receiver behind(Receiver out) {
    return out instanceof EntityTextListener listener
        ? listener.forEntityText()
        : new Receiver() {};
  }
}
