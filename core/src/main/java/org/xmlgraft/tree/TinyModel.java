package org.xmlgraft.tree;

import org.xmlgraft.event.Builder;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.model.TreeWalker;

/** The service entry for the tiny tree. */
public final class TinyModel implements ObjectModel {
  /** For the service loader. */
  public TinyModel() {}

  @Override
  public String name() {
    return "tiny";
  }

  @Override
  public Class<?> documentType() {
    return TinyDocument.class;
  }

  @Override
  public Class<?> elementType() {
    return TinyElement.class;
  }

  @Override
  public Builder<?> newDocumentBuilder() {
    return TinyBuilder.document();
  }

  @Override
  public Builder<?> newElementBuilder() {
    return TinyBuilder.element();
  }

  @Override
  public TreeWalker<?> walker() {
    return TinyWalker.INSTANCE;
  }
}
