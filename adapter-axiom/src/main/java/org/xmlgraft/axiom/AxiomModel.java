package org.xmlgraft.axiom;

import org.apache.axiom.om.OMDocument;
import org.apache.axiom.om.OMElement;
import org.xmlgraft.model.ObjectModel;

/** The service entry for Axiom. */
public final class AxiomModel extends ObjectModel {
  /** For the service loader. */
  public AxiomModel() {
    super(
        "axiom",
        OMDocument.class,
        AxiomBuilders::document,
        OMElement.class,
        AxiomBuilders::element,
        AxiomWalker.INSTANCE);
  }
}
