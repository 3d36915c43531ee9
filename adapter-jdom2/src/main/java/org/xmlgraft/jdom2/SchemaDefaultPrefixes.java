package org.xmlgraft.jdom2;

import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.Attributes2Impl;
import org.xml.sax.helpers.NamespaceSupport;
import org.xmlgraft.dropin.TransparentFilter;

/**
 * Gives a prefix to each default attribute that a schema adds in a namespace, since the parser
 * reports it without one. As in JDOM2's own builder, that is a prefix in scope for the namespace,
 * or else the first free one of {@code attns0}, {@code attns1} and so on.
 */
final class SchemaDefaultPrefixes extends TransparentFilter {
  private final NamespaceSupport scope = new NamespaceSupport();

  SchemaDefaultPrefixes(XMLReader parser) {
    super(parser);
  }

  // The innermost context is always that of the next start tag.

  @Override
  public void startDocument() throws SAXException {
    scope.reset();
    scope.pushContext();
    super.startDocument();
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) throws SAXException {
    scope.declarePrefix(prefix, uri);
    super.startPrefixMapping(prefix, uri);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    Attributes2Impl named = null;
    for (int i = 0; i < attributes.getLength(); i++) {
      String written = attributes.getQName(i);
      if (!attributes.getURI(i).isEmpty() && !written.contains(":") && !written.equals("xmlns")) {
        named = named != null ? named : new Attributes2Impl(attributes);
        named.setQName(i, prefixFor(attributes.getURI(i)) + ':' + attributes.getLocalName(i));
      }
    }
    scope.pushContext();
    super.startElement(uri, localName, name, named != null ? named : attributes);
  }

  @Override
  public void endElement(String uri, String localName, String name) throws SAXException {
    scope.popContext();
    scope.popContext();
    scope.pushContext();
    super.endElement(uri, localName, name);
  }

  private String prefixFor(String uri) {
    String known = scope.getPrefix(uri);
    if (known != null && uri.equals(scope.getURI(known))) {
      return known;
    }
    int number = 0;
    while (scope.getURI("attns" + number) != null) {
      number++;
    }
    scope.declarePrefix("attns" + number, uri);
    return "attns" + number;
  }
}
