package org.xmlgraft.sax;

import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;

/** Refuses unexpanded entity references, which the consumers of a JAXP source would drop. */
public class RefusingReferences extends ProxyReceiver {
  /** Creates a stage that passes everything else to {@code next}. */
  public RefusingReferences(Receiver next) {
    super(next);
  }

  @Override
  public final void entityReference(String name) {
    throw context()
        .error(
            XmlException.Kind.UNREAD_ENTITY,
            "A JAXP Source cannot carry the unexpanded entity &" + name + ";.",
            "Read the document with its DTD, or replace the reference in a filter.");
  }
}
