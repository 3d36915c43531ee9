package org.xmlgraft.xom;

import nu.xom.Document;
import nu.xom.Element;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.model.TreeWalker;

/** The service entry for XOM. */
public final class XomModel implements ObjectModel {
  /** For the service loader. */
  public XomModel() {}

  @Override
  public String name() {
    return "xom";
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
    return XomBuilders.document();
  }

  @Override
  public Builder<?> newElementBuilder() {
    return XomBuilders.element();
  }

  @Override
  public TreeWalker<?> walker() {
    return XomWalker.INSTANCE;
  }
}
