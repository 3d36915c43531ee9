package org.xmlgraft.dropin;

import java.io.IOException;
import org.xml.sax.DTDHandler;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * The base class of the SAX filters that we put over a user's parser. It takes over that parser's
 * resolver and error handler, and restores them after each document. A plain {@link XMLFilterImpl}
 * would stay behind as the parser's resolver. The next read would take it for the user's own, and
 * so allow fetching.
 */
public class TransparentFilter extends XMLFilterImpl {
  private final XMLReader parser;

  /** Creates a filter that passes on all the events of this parser. */
  @SuppressWarnings("this-escape")
  public TransparentFilter(XMLReader parser) {
    super(parser);
    this.parser = parser;
    super.setEntityResolver(parser.getEntityResolver());
    super.setErrorHandler(parser.getErrorHandler());
  }

  @Override
  public void parse(InputSource input) throws SAXException, IOException {
    EntityResolver resolver = parser.getEntityResolver();
    ErrorHandler errors = parser.getErrorHandler();
    DTDHandler dtd = parser.getDTDHandler();
    try {
      super.parse(input);
    } finally {
      parser.setEntityResolver(resolver);
      parser.setErrorHandler(errors);
      parser.setDTDHandler(dtd);
    }
  }
}
