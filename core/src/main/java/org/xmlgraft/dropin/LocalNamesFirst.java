package org.xmlgraft.dropin;

import java.io.IOException;
import org.xml.sax.Attributes;
import org.xml.sax.DTDHandler;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLFilter;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Makes an element's qualified name follow its local name. JDOM2 and dom4j go by the local name, so
 * a SAX filter that was written for them may change only that.
 */
public final class LocalNamesFirst extends XMLFilterImpl {
  private LocalNamesFirst(XMLReader filter) {
    super(filter);
    setEntityResolver(filter.getEntityResolver());
    setErrorHandler(filter.getErrorHandler());
  }

  /** Returns the parser itself unless it is a filter. */
  public static XMLReader over(XMLReader parser) {
    return parser instanceof XMLFilter ? new LocalNamesFirst(parser) : parser;
  }

  @Override
  public void parse(InputSource input) throws SAXException, IOException {
    XMLReader filter = getParent();
    EntityResolver resolver = filter.getEntityResolver();
    ErrorHandler errors = filter.getErrorHandler();
    DTDHandler dtd = filter.getDTDHandler();
    try {
      super.parse(input);
    } finally {
      // Left in the filter, this object would later pass for a resolver of the user's.
      filter.setEntityResolver(resolver);
      filter.setErrorHandler(errors);
      filter.setDTDHandler(dtd);
    }
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    boolean hasBoth = localName != null && !localName.isEmpty() && name != null && !name.isEmpty();
    String prefix = hasBoth ? name.substring(0, name.indexOf(':') + 1) : "";
    boolean agree =
        !hasBoth || localName.contains(":") || name.substring(prefix.length()).equals(localName);
    super.startElement(uri, localName, agree ? name : prefix + localName, attributes);
  }
}
