package org.xmlgraft.dom;

import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xmlgraft.model.ObjectModel;

/** The service entry for DOM. */
public final class DomModel extends ObjectModel {
  /** For the service loader. */
  public DomModel() {
    super(
        "dom",
        Document.class,
        DomBuilders::document,
        Element.class,
        DomBuilders::element,
        DomWalker.INSTANCE);
  }
}
