package org.xmlgraft.read.sax;

import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;
import org.xmlgraft.event.Location;

/** Turns a SAX locator into the location of the event that is being sent. */
final class SaxPosition {
  private @Nullable Locator locator;
  private @Nullable String documentId;
  private Location held = Location.UNKNOWN;
  private Location inDocument = Location.UNKNOWN;
  private boolean holding;
  private boolean inInternalEntity;

  @Nullable Locator locator() {
    return locator;
  }

  void setLocator(@Nullable Locator locator) {
    this.locator = locator;
  }

  /** Returns the system id of the document, as opposed to that of the current entity. */
  @Nullable String documentId() {
    return documentId;
  }

  void startDocument() {
    documentId = locator == null ? null : locator.getSystemId();
    holding = false;
    inInternalEntity = false;
    inDocument = Location.of(documentId, -1, -1);
  }

  /** JDOM's locator gives the system id of the DTD for that of the document. */
  void disown(@Nullable String dtdId) {
    if (dtdId != null && dtdId.equals(documentId)) {
      documentId = null;
    }
  }

  /** Notes where text ends, since it is sent only when the parser has moved on. */
  void markText() {
    held = location();
  }

  void sendingText(boolean sending) {
    holding = sending;
  }

  /** Notes a place to report from within an internal entity, whose own lines would mislead. */
  void markOutsideEntities() {
    if (!inInternalEntity) {
      inDocument = location();
    }
  }

  void setInInternalEntity(boolean inside) {
    inInternalEntity = inside;
  }

  Location location() {
    if (holding) {
      return held;
    }
    if (locator == null || inInternalEntity) {
      return inDocument;
    }
    return Location.of(locator.getSystemId(), locator.getLineNumber(), locator.getColumnNumber());
  }
}
