package org.xmlgraft.xom;

import nu.xom.Document;
import nu.xom.Element;
import nu.xom.NodeFactory;
import nu.xom.ParentNode;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.Target;

/** Makes builders for XOM, to pass to {@code XmlSource.build}. */
public final class XomBuilders {
  private XomBuilders() {}

  /** Returns a builder of new documents. */
  public static Builder<Document> document() {
    return document(new NodeFactory());
  }

  /** Returns a builder of new documents whose nodes come from this factory. */
  public static Builder<Document> document(NodeFactory factory) {
    return XomBuilder.of(Target.document(Document.class), factory);
  }

  /** Returns a builder of elements that have no parent. */
  public static Builder<Element> element() {
    return element(new NodeFactory());
  }

  /** Returns a builder of elements that have no parent, whose nodes come from this factory. */
  public static Builder<Element> element(NodeFactory factory) {
    return XomBuilder.of(Target.element(Element.class), factory);
  }

  /** Returns a builder that appends each element or fragment, once it is complete, to this node. */
  public static Builder<Element> under(ParentNode parent) {
    return under(parent, new NodeFactory());
  }

  /** Returns a builder as {@link #under(ParentNode)} does, whose nodes come from this factory. */
  public static Builder<Element> under(ParentNode parent, NodeFactory factory) {
    return XomBuilder.of(Target.under(parent, Element.class, XomWalker.INSTANCE), factory);
  }
}
