package org.xmlgraft.dom;

import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.Target;

/** Makes builders for DOM, to pass to {@code XmlSource.build}. */
public final class DomBuilders {
  private DomBuilders() {}

  /** Returns a builder of new documents of the JDK's DOM. */
  public static Builder<Document> document() {
    return document(JdkDom.IMPLEMENTATION);
  }

  /** Returns a builder of new documents of this implementation. */
  public static Builder<Document> document(DOMImplementation implementation) {
    return new DomBuilder<>(Target.document(Document.class), implementation);
  }

  /**
   * Returns a builder that fills this document, which must have no children and has none again
   * after a failure. DOM has no way to give it the text of an internal subset, but it gets the
   * entities and notations if its implementation allows.
   */
  public static Builder<Document> into(Document empty) {
    return new DomBuilder<>(Target.document(Document.class), empty.getImplementation(), empty);
  }

  /** Returns a builder of elements that have no parent, each owned by a new, empty document. */
  public static Builder<Element> element() {
    return element(JdkDom.IMPLEMENTATION);
  }

  /** Returns a builder as {@link #element()} does, of this implementation. */
  public static Builder<Element> element(DOMImplementation implementation) {
    return new DomBuilder<>(Target.element(Element.class), implementation);
  }

  /** Returns a builder that appends each element or fragment, once it is complete, to this node. */
  public static Builder<Element> under(Node parent) {
    return new DomBuilder<>(
        Target.under(parent, Element.class, DomWalker.INSTANCE),
        DomWalker.documentOf(parent).getImplementation());
  }
}
