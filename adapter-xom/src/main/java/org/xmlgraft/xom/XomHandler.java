package org.xmlgraft.xom;

import nu.xom.Document;
import nu.xom.Element;
import nu.xom.ParentNode;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.TreeHandler;
import org.xmlgraft.read.ReadOptions;

/**
 * A SAX handler that builds XOM trees, for those who own the parser.
 *
 * @param <T> the type of the result
 */
public class XomHandler<T> extends TreeHandler<Element, T> {
  /**
   * Creates a handler for a builder from {@link XomBuilders}.
   *
   * @throws IllegalArgumentException if the builder is another model's
   */
  public XomHandler(Builder<T> builder, ReadOptions options) {
    super(builder, XomBuilders.class, Element.class, options);
  }

  /** Returns a handler that builds new documents. */
  public static XomHandler<Document> document() {
    return new XomHandler<>(XomBuilders.document(), ReadOptions.defaults());
  }

  /** Returns a handler that appends each root element, once it is complete, to this node. */
  public static XomHandler<Element> under(ParentNode parent) {
    return new XomHandler<>(XomBuilders.under(parent), ReadOptions.defaults());
  }
}
