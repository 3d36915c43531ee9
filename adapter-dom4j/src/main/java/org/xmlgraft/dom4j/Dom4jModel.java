package org.xmlgraft.dom4j;

import org.dom4j.Document;
import org.dom4j.Element;
import org.xmlgraft.model.ObjectModel;

/** The service entry for dom4j. */
public final class Dom4jModel extends ObjectModel {
  /** For the service loader. */
  public Dom4jModel() {
    super(
        "dom4j",
        Document.class,
        Dom4jBuilders::document,
        Element.class,
        Dom4jBuilders::element,
        Dom4jWalker.INSTANCE);
  }
}
