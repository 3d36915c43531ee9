package org.xmlgraft.dropin;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Uris;

/** Turns our exception into the one that a SAX parser would have thrown. */
final class Failures {
  private Failures() {}

  /** Returns the exception to throw, unless it is one of input or the handler throws its own. */
  static SAXException translate(
      XmlException failure, InputSource input, @Nullable ErrorHandler handler)
      throws IOException, SAXException {
    Throwable cause = failure.getCause();
    if (cause instanceof FileSystemException file) {
      IOException missing =
          new FileNotFoundException(file.getFile() + " (" + Uris.reason(file) + ")");
      missing.initCause(failure);
      throw missing;
    }
    if (cause instanceof IOException unreadable) {
      throw unreadable;
    }
    if (cause instanceof SAXException users && users.getClass() != SAXParseException.class) {
      return users;
    }
    Location place = failure.location();
    SAXParseException placed =
        new SAXParseException(
            failure.problem(),
            cause instanceof SAXParseException parsers
                ? parsers.getPublicId()
                : input.getPublicId(),
            place.systemId(),
            place.line(),
            place.column(),
            failure);
    if (handler != null && !(cause instanceof SAXException)) {
      // The parser has told the handler only of what it found itself.
      handler.fatalError(placed);
    }
    return placed;
  }
}
