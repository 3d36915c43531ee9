package org.xmlgraft.dom;

import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.model.TreeWalker;

/** The service entry for DOM. */
public final class DomModel implements ObjectModel {
  /** For the service loader. */
  public DomModel() {}

  @Override
  public String name() {
    return "dom";
  }

  @Override
  public Class<?> documentType() {
    return Document.class;
  }

  @Override
  public Class<?> elementType() {
    return Element.class;
  }

  @Override
  public Builder<?> newDocumentBuilder() {
    return DomBuilders.document();
  }

  @Override
  public Builder<?> newElementBuilder() {
    return DomBuilders.element();
  }

  @Override
  public TreeWalker<?> walker() {
    return DomWalker.INSTANCE;
  }
}
