package org.xmlgraft.jdom1;

import org.jdom.Document;
import org.jdom.Element;
import org.xmlgraft.model.ObjectModel;

/**
 * The service entry for JDOM 1.
 *
 * @since 0.2.0
 */
public final class Jdom1Model extends ObjectModel {
  /** For the service loader. */
  public Jdom1Model() {
    super(
        "jdom1",
        Document.class,
        Jdom1Builders::document,
        Element.class,
        Jdom1Builders::element,
        Jdom1Walker.INSTANCE);
  }
}
