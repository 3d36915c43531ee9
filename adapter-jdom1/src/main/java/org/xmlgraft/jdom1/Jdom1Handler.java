package org.xmlgraft.jdom1;

import org.jdom.Document;
import org.jdom.Element;
import org.jdom.Parent;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.TreeHandler;
import org.xmlgraft.read.ReadOptions;

/**
 * A SAX handler that builds JDOM 1 trees, for those who own the parser.
 *
 * @param <T> the type of the result
 * @since 0.2.0
 */
public class Jdom1Handler<T> extends TreeHandler<Element, T> {
  /**
   * Creates a handler for a builder from {@link Jdom1Builders}.
   *
   * @throws IllegalArgumentException if the builder is another model's
   */
  public Jdom1Handler(Builder<T> builder, ReadOptions options) {
    super(builder, Jdom1Builders.class, Element.class, options);
  }

  /** Returns a handler that builds new documents. */
  public static Jdom1Handler<Document> document() {
    return new Jdom1Handler<>(Jdom1Builders.document(), ReadOptions.defaults());
  }

  /** Returns a handler that appends each root element, once it is complete, to this node. */
  public static Jdom1Handler<Element> under(Parent parent) {
    return new Jdom1Handler<>(Jdom1Builders.under(parent), ReadOptions.defaults());
  }
}
