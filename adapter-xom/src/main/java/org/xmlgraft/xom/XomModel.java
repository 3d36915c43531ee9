package org.xmlgraft.xom;

import nu.xom.Document;
import nu.xom.Element;
import org.xmlgraft.model.ObjectModel;

/** The service entry for XOM. */
public final class XomModel extends ObjectModel {
  /** For the service loader. */
  public XomModel() {
    super(
        "xom",
        Document.class,
        XomBuilders::document,
        Element.class,
        XomBuilders::element,
        XomWalker.INSTANCE);
  }
}
