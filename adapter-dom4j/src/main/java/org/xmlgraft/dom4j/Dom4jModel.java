package org.xmlgraft.dom4j;

import org.dom4j.Document;
import org.dom4j.Element;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.model.TreeWalker;

/** The service entry for dom4j. */
public final class Dom4jModel implements ObjectModel {
  /** For the service loader. */
  public Dom4jModel() {}

  @Override
  public String name() {
    return "dom4j";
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
    return Dom4jBuilders.document();
  }

  @Override
  public Builder<?> newElementBuilder() {
    return Dom4jBuilders.element();
  }

  @Override
  public TreeWalker<?> walker() {
    return Dom4jWalker.INSTANCE;
  }
}
