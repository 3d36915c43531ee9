package org.xmlgraft.tree;

import org.xmlgraft.event.Builder;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.model.TreeWalker;

/** The service entry for the linked tree. */
public final class LinkedModel implements ObjectModel {
  /** For the service loader. */
  public LinkedModel() {}

  @Override
  public String name() {
    return "linked";
  }

  @Override
  public Class<?> documentType() {
    return LinkedDocument.class;
  }

  @Override
  public Class<?> elementType() {
    return LinkedElement.class;
  }

  @Override
  public Builder<?> newDocumentBuilder() {
    return LinkedTreeBuilder.document(LinkedTreeOptions.defaults());
  }

  @Override
  public Builder<?> newElementBuilder() {
    return LinkedTreeBuilder.element(LinkedTreeOptions.defaults());
  }

  @Override
  public TreeWalker<?> walker() {
    return LinkedWalker.INSTANCE;
  }
}
