package org.xmlgraft.dom4j;

import org.dom4j.Branch;
import org.dom4j.Document;
import org.dom4j.Element;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.TreeHandler;
import org.xmlgraft.read.ReadOptions;

/**
 * A SAX handler that builds dom4j trees, for those who own the parser.
 *
 * @param <T> the type of the result
 */
public class Dom4jHandler<T> extends TreeHandler<Element, T> {
  /**
   * Creates a handler for a builder from {@link Dom4jBuilders}.
   *
   * @throws IllegalArgumentException if the builder is another model's
   */
  public Dom4jHandler(Builder<T> builder, ReadOptions options) {
    super(builder, Dom4jBuilders.class, Element.class, options);
  }

  /** Returns a handler that builds new documents. */
  public static Dom4jHandler<Document> document() {
    return new Dom4jHandler<>(Dom4jBuilders.document(), ReadOptions.defaults());
  }

  /** Returns a handler that appends each root element, once it is complete, to this node. */
  public static Dom4jHandler<Element> under(Branch parent) {
    return new Dom4jHandler<>(Dom4jBuilders.under(parent), ReadOptions.defaults());
  }
}
