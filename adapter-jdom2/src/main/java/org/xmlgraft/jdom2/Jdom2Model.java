package org.xmlgraft.jdom2;

import org.jdom2.Document;
import org.jdom2.Element;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.model.TreeWalker;

/** The service entry for JDOM2. */
public final class Jdom2Model implements ObjectModel {
  /** For the service loader. */
  public Jdom2Model() {}

  @Override
  public String name() {
    return "jdom2";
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
    return Jdom2Builders.document();
  }

  @Override
  public Builder<?> newElementBuilder() {
    return Jdom2Builders.element();
  }

  @Override
  public TreeWalker<?> walker() {
    return Jdom2Walker.INSTANCE;
  }
}
