package org.xmlgraft.axiom;

import org.apache.axiom.om.OMAbstractFactory;
import org.apache.axiom.om.OMContainer;
import org.apache.axiom.om.OMDocument;
import org.apache.axiom.om.OMElement;
import org.apache.axiom.om.OMFactory;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.Target;

/** Makes builders for Axiom, to pass to {@code XmlSource.build}. */
public final class AxiomBuilders {
  private AxiomBuilders() {}

  /** Returns a builder of new documents. */
  public static Builder<OMDocument> document() {
    return document(OMAbstractFactory.getOMFactory());
  }

  /** Returns a builder of new documents whose nodes come from this factory. */
  public static Builder<OMDocument> document(OMFactory factory) {
    return new AxiomBuilder<>(Target.document(OMDocument.class), factory);
  }

  /** Returns a builder of elements that have no parent. */
  public static Builder<OMElement> element() {
    return element(OMAbstractFactory.getOMFactory());
  }

  /** Returns a builder of elements that have no parent, whose nodes come from this factory. */
  public static Builder<OMElement> element(OMFactory factory) {
    return new AxiomBuilder<>(Target.element(OMElement.class), factory);
  }

  /**
   * Returns a builder that appends each element or fragment, once it is complete, to this node. The
   * nodes come from the parent's factory.
   */
  public static Builder<OMElement> under(OMContainer parent) {
    return new AxiomBuilder<>(
        Target.under(parent, OMElement.class, AxiomWalker.INSTANCE), parent.getOMFactory());
  }
}
