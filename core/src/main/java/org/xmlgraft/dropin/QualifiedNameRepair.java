package org.xmlgraft.dropin;

import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLFilter;
import org.xml.sax.XMLReader;

/**
 * Makes an element's qualified name follow its local name. JDOM2 and dom4j go by the local name, so
 * a SAX filter that was written for them may change only that.
 */
public final class QualifiedNameRepair extends TransparentFilter {
  private QualifiedNameRepair(XMLReader filter) {
    super(filter);
  }

  /** Returns the parser itself unless it is a filter. */
  public static XMLReader over(XMLReader parser) {
    return parser instanceof XMLFilter ? new QualifiedNameRepair(parser) : parser;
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
