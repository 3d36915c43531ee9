package org.xmlgraft.tree;

import org.xmlgraft.model.ObjectModel;

/** The service entry for the linked tree. */
public final class LinkedModel extends ObjectModel {
  /** For the service loader. */
  public LinkedModel() {
    super(
        "linked",
        LinkedDocument.class,
        () -> LinkedTreeBuilder.document(LinkedTreeOptions.defaults()),
        LinkedElement.class,
        () -> LinkedTreeBuilder.element(LinkedTreeOptions.defaults()),
        LinkedWalker.INSTANCE);
  }
}
