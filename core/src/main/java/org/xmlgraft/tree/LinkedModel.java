package org.xmlgraft.tree;

import org.xmlgraft.model.ObjectModel;

/** The service entry for the linked tree. */
public final class LinkedModel extends ObjectModel {
  /** For the service loader. */
  public LinkedModel() {
    super(
        "linked",
        LinkedDocument.class,
        () -> LinkedTreeBuilder.document(),
        LinkedElement.class,
        () -> LinkedTreeBuilder.element(),
        LinkedWalker.INSTANCE);
  }
}
