package org.xmlgraft.dropin;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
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
final class SaxExceptions {
  private SaxExceptions() {}

  /**
   * Returns the exception to throw, after telling the error handler of it.
   *
   * @throws IOException if the failure was to open or read something
   * @throws SAXException if the error handler throws one
   */
  static SAXException translate(
      XmlException failure, InputSource input, @Nullable ErrorHandler handler)
      throws IOException, SAXException {
    Throwable cause = failure.getCause();
    if (cause instanceof FileSystemException file) {
      String message = file.getFile() + " (" + Uris.reason(file) + ")";
      IOException missing =
          namesNoUri(input)
              ? new MalformedURLException(message)
              : new FileNotFoundException(message);
      missing.initCause(failure);
      throw missing;
    }
    if (cause instanceof IOException unreadable && failure.kind() != XmlException.Kind.ENCODING) {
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

  /** We try any system identifier as a file name, where a parser would find fault with the URL. */
  private static boolean namesNoUri(InputSource input) {
    String id = input.getSystemId();
    // A backslash shows that a Windows path is meant.
    if (id == null
        || id.contains("\\")
        || input.getByteStream() != null
        || input.getCharacterStream() != null) {
      return false;
    }
    try {
      new URI(id.replace(" ", "%20"));
      return false;
    } catch (URISyntaxException e) {
      return true;
    }
  }
}
