package org.xmlgraft.compare.record;

import org.xmlgraft.event.XmlException;

/** Adds to an error which of the two compared documents it is about. */
public final class SideFailures {
  private SideFailures() {}

  /** Returns an exception like this one, whose reason starts with the name of the document. */
  public static XmlException ofReading(String document, XmlException e) {
    String reason = document + " cannot be read. " + e.reason();
    return e.limit()
        .map(limit -> new XmlException(limit, reason, e.remedy(), e.location(), e))
        .orElseGet(() -> new XmlException(e.kind(), reason, e.remedy(), e.location(), e));
  }
}
