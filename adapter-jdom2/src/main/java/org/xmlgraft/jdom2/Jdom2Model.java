package org.xmlgraft.jdom2;

import org.jdom2.Document;
import org.jdom2.Element;
import org.xmlgraft.model.ObjectModel;

/** The service entry for JDOM2. */
public final class Jdom2Model extends ObjectModel {
  /** For the service loader. */
  public Jdom2Model() {
    super(
        "jdom2",
        Document.class,
        Jdom2Builders::document,
        Element.class,
        Jdom2Builders::element,
        Jdom2Walker.INSTANCE);
  }
}
