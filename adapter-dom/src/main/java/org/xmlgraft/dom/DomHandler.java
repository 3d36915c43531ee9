package org.xmlgraft.dom;

import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.TreeHandler;
import org.xmlgraft.read.ReadOptions;

/**
 * A SAX handler that builds DOM trees, for those who own the parser.
 *
 * @param <T> the type of the result
 */
public class DomHandler<T> extends TreeHandler<Element, T> {
  /**
   * Creates a handler for a builder from {@link DomBuilders}.
   *
   * @throws IllegalArgumentException if the builder is another model's
   */
  public DomHandler(Builder<T> builder, ReadOptions options) {
    super(builder, DomBuilders.class, Element.class, options);
  }

  /** Returns a handler that builds new documents. */
  public static DomHandler<Document> document() {
    return new DomHandler<>(DomBuilders.document(), ReadOptions.defaults());
  }

  /** Returns a handler that appends each root element, once it is complete, to this node. */
  public static DomHandler<Element> under(Node parent) {
    return new DomHandler<>(DomBuilders.under(parent), ReadOptions.defaults());
  }
}
