package org.xmlgraft.jdom2;

import org.jdom2.Document;
import org.jdom2.Element;
import org.jdom2.Parent;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.TreeHandler;
import org.xmlgraft.read.ReadOptions;

/**
 * A SAX handler that builds JDOM2 trees, for those who own the parser.
 *
 * @param <T> the type of the result
 */
public class Jdom2Handler<T> extends TreeHandler<Element, T> {
  /**
   * Creates a handler for a builder from {@link Jdom2Builders}.
   *
   * @throws IllegalArgumentException if the builder is another model's
   */
  public Jdom2Handler(Builder<T> builder, ReadOptions options) {
    super(builder, Jdom2Builders.class, Element.class, options);
  }

  /** Returns a handler that builds new documents. */
  public static Jdom2Handler<Document> document() {
    return new Jdom2Handler<>(Jdom2Builders.document(), ReadOptions.defaults());
  }

  /** Returns a handler that appends each root element, once it is complete, to this node. */
  public static Jdom2Handler<Element> under(Parent parent) {
    return new Jdom2Handler<>(Jdom2Builders.under(parent), ReadOptions.defaults());
  }
}
