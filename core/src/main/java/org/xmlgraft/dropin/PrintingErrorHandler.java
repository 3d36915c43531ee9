package org.xmlgraft.dropin;

import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlgraft.event.Location;

/** Does what a JAXP parser does without an error handler: it prints validity errors and goes on. */
public final class PrintingErrorHandler extends DefaultHandler {
  /** The one instance. */
  public static final ErrorHandler INSTANCE = new PrintingErrorHandler();

  private PrintingErrorHandler() {}

  /** Becomes the error handler of a parser that has none. */
  public static void backUp(XMLReader parser) {
    if (parser.getErrorHandler() == null) {
      parser.setErrorHandler(INSTANCE);
    }
  }

  @Override
  public void error(SAXParseException e) {
    Location place = Location.of(e.getSystemId(), e.getLineNumber(), e.getColumnNumber());
    System.err.println("[Error] " + place + ": " + e.getMessage());
  }
}
