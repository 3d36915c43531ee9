package org.xmlgraft.read.parser;

import org.jspecify.annotations.Nullable;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;

/** Tells the user's SAX error handler of an error that ends the read, as a SAX parser would. */
final class FatalErrors {
  private FatalErrors() {}

  /**
   * Returns the exception to throw. Its cause is what the handler threw, or else what it was shown.
   * A failure of a stream or resolver already has a cause, and is no error of the document.
   */
  static XmlException report(XmlException error, ErrorHandler handler, @Nullable String publicId) {
    if (error.getCause() != null && error.kind() != XmlException.Kind.ENCODING) {
      return error;
    }
    Location place = error.location();
    SAXParseException shown =
        new SAXParseException(
            error.problem(), publicId, place.systemId(), place.line(), place.column());
    try {
      handler.fatalError(shown);
    } catch (SAXException thrown) {
      return Errors.restate(error, place, thrown);
    }
    return Errors.restate(error, place, shown);
  }
}
