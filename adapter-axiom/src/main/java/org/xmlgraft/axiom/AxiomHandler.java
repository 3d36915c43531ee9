package org.xmlgraft.axiom;

import org.apache.axiom.om.OMContainer;
import org.apache.axiom.om.OMDocument;
import org.apache.axiom.om.OMElement;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.TreeHandler;
import org.xmlgraft.read.ReadOptions;

/**
 * A SAX handler that builds Axiom trees, for those who own the parser.
 *
 * @param <T> the type of the result
 */
public class AxiomHandler<T> extends TreeHandler<OMElement, T> {
  /**
   * Creates a handler for a builder from {@link AxiomBuilders}.
   *
   * @throws IllegalArgumentException if the builder is another model's
   */
  public AxiomHandler(Builder<T> builder, ReadOptions options) {
    super(builder, AxiomBuilders.class, OMElement.class, options);
  }

  /** Returns a handler that builds new documents. */
  public static AxiomHandler<OMDocument> document() {
    return new AxiomHandler<>(AxiomBuilders.document(), ReadOptions.defaults());
  }

  /** Returns a handler that appends each root element, once it is complete, to this node. */
  public static AxiomHandler<OMElement> under(OMContainer parent) {
    return new AxiomHandler<>(AxiomBuilders.under(parent), ReadOptions.defaults());
  }
}
