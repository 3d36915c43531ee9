package org.xmlgraft.read.stax;

import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.LocatorImpl;

/** The place of the last StAX event that had one. */
final class StaxLocator extends LocatorImpl {
  StaxLocator() {
    setLineNumber(-1);
    setColumnNumber(-1);
  }

  void moveTo(@Nullable Location location) {
    if (location == null) {
      return;
    }
    if (location.getSystemId() != null && !location.getSystemId().isEmpty()) {
      setSystemId(location.getSystemId());
    }
    if (location.getLineNumber() > 0) {
      setLineNumber(location.getLineNumber());
      setColumnNumber(location.getColumnNumber());
    }
  }

  /** Returns the reader's complaint with its place, which providers also put in the message. */
  SAXParseException explain(XMLStreamException e) {
    moveTo(e.getLocation());
    String problem =
        String.valueOf(e.getMessage())
            .replaceFirst("^ParseError at \\S+\\s+Message: ", "")
            .replaceFirst("(?s)\\s+at \\[row,col.*", "");
    return new SAXParseException(problem, this, e);
  }
}
