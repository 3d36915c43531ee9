package org.xmlgraft.axiom;

import org.apache.axiom.om.OMDocument;
import org.apache.axiom.om.OMElement;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.model.TreeWalker;

/** The service entry for Axiom. */
public final class AxiomModel implements ObjectModel {
  /** For the service loader. */
  public AxiomModel() {}

  @Override
  public String name() {
    return "axiom";
  }

  @Override
  public Class<?> documentType() {
    return OMDocument.class;
  }

  @Override
  public Class<?> elementType() {
    return OMElement.class;
  }

  @Override
  public Builder<?> newDocumentBuilder() {
    return AxiomBuilders.document();
  }

  @Override
  public Builder<?> newElementBuilder() {
    return AxiomBuilders.element();
  }

  @Override
  public TreeWalker<?> walker() {
    return AxiomWalker.INSTANCE;
  }
}
