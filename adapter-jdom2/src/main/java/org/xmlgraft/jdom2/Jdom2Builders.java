package org.xmlgraft.jdom2;

import org.jdom2.Document;
import org.jdom2.Element;
import org.jdom2.JDOMFactory;
import org.jdom2.Parent;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.Target;

/** Makes builders for JDOM2, to pass to {@code XmlSource.build}. */
public final class Jdom2Builders {
  private Jdom2Builders() {}

  /** Returns a builder of new documents. */
  public static Builder<Document> document() {
    return document(Jdom2Builder.UNCHECKED);
  }

  /** Returns a builder of new documents whose nodes come from this factory. */
  public static Builder<Document> document(JDOMFactory factory) {
    return new Jdom2Builder<>(Target.document(Document.class), factory);
  }

  /** Returns a builder of elements that have no parent. */
  public static Builder<Element> element() {
    return element(Jdom2Builder.UNCHECKED);
  }

  /** Returns a builder of elements that have no parent, whose nodes come from this factory. */
  public static Builder<Element> element(JDOMFactory factory) {
    return new Jdom2Builder<>(Target.element(Element.class), factory);
  }

  /** Returns a builder that appends each element or fragment, once it is complete, to this node. */
  public static Builder<Element> under(Parent parent) {
    return under(parent, Jdom2Builder.UNCHECKED);
  }

  /** Returns a builder as {@link #under(Parent)} does, whose nodes come from this factory. */
  public static Builder<Element> under(Parent parent, JDOMFactory factory) {
    return new Jdom2Builder<>(Target.under(parent, Element.class, Jdom2Walker.INSTANCE), factory);
  }
}
