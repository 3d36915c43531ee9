package org.xmlgraft.dropin;

import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLFilter;
import org.xml.sax.XMLReader;

/**
 * Corrects an element's qualified name after a SAX filter has changed only its local name. JDOM2
 * and dom4j use the local name, so filters written for them get away with that.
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
