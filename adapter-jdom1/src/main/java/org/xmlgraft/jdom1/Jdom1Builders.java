package org.xmlgraft.jdom1;

import org.jdom.Document;
import org.jdom.Element;
import org.jdom.JDOMFactory;
import org.jdom.Parent;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.Target;

/**
 * Makes builders for JDOM 1, to pass to {@code XmlSource.build}.
 *
 * @since 0.2.0
 */
public final class Jdom1Builders {
  private Jdom1Builders() {}

  /** Returns a builder of new documents. */
  public static Builder<Document> document() {
    return document(Jdom1Builder.UNCHECKED);
  }

  /** Returns a builder of new documents whose nodes come from this factory. */
  public static Builder<Document> document(JDOMFactory factory) {
    return new Jdom1Builder<>(Target.document(Document.class), factory);
  }

  /** Returns a builder of elements that have no parent. */
  public static Builder<Element> element() {
    return element(Jdom1Builder.UNCHECKED);
  }

  /** Returns a builder of elements that have no parent, whose nodes come from this factory. */
  public static Builder<Element> element(JDOMFactory factory) {
    return new Jdom1Builder<>(Target.element(Element.class), factory);
  }

  /** Returns a builder that appends each element or fragment, once it is complete, to this node. */
  public static Builder<Element> under(Parent parent) {
    return under(parent, Jdom1Builder.UNCHECKED);
  }

  /** Returns a builder as {@link #under(Parent)} does, whose nodes come from this factory. */
  public static Builder<Element> under(Parent parent, JDOMFactory factory) {
    return new Jdom1Builder<>(Target.under(parent, Element.class, Jdom1Walker.INSTANCE), factory);
  }
}
