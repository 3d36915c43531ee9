package org.xmlgraft.dom4j;

import java.util.Objects;
import org.dom4j.Branch;
import org.dom4j.Document;
import org.dom4j.DocumentFactory;
import org.dom4j.Element;
import org.xmlgraft.event.Builder;
import org.xmlgraft.model.Target;

/** Makes builders for dom4j, to pass to {@code XmlSource.build}. */
public final class Dom4jBuilders {
  private Dom4jBuilders() {}

  /** Returns a builder of new documents. */
  public static Builder<Document> document() {
    return document(DocumentFactory.getInstance());
  }

  /** Returns a builder of new documents whose nodes come from this factory. */
  public static Builder<Document> document(DocumentFactory factory) {
    return new Dom4jBuilder<>(Target.document(Document.class), factory);
  }

  /** Returns a builder of elements that have no parent. */
  public static Builder<Element> element() {
    return element(DocumentFactory.getInstance());
  }

  /** Returns a builder of elements that have no parent, whose nodes come from this factory. */
  public static Builder<Element> element(DocumentFactory factory) {
    return new Dom4jBuilder<>(Target.element(Element.class), factory);
  }

  /**
   * Returns a builder that appends each element or fragment, once it is complete, to this node. The
   * nodes come from the factory that the node's own {@code addElement} would use.
   */
  public static Builder<Element> under(Branch parent) {
    return under(parent, factoryOf(parent));
  }

  /** Returns a builder as {@link #under(Branch)} does, whose nodes come from this factory. */
  public static Builder<Element> under(Branch parent, DocumentFactory factory) {
    return new Dom4jBuilder<>(Target.under(parent, Element.class, Dom4jWalker.INSTANCE), factory);
  }

  private static DocumentFactory factoryOf(Branch parent) {
    Element sample =
        parent instanceof Document document ? document.getRootElement() : (Element) parent;
    if (sample == null) {
      // A document shows its factory only in the elements that it makes.
      sample = ((Document) parent.clone()).addElement("sample");
    }
    return Objects.requireNonNullElseGet(
        sample.getQName().getDocumentFactory(), DocumentFactory::getInstance);
  }
}
