package org.xmlgraft.tree;

import org.xmlgraft.model.ObjectModel;

/** The service entry for the tiny tree. */
public final class TinyModel extends ObjectModel {
  /** For the service loader. */
  public TinyModel() {
    super(
        "tiny",
        TinyDocument.class,
        TinyBuilder::document,
        TinyElement.class,
        TinyBuilder::element,
        TinyWalker.INSTANCE);
  }
}
