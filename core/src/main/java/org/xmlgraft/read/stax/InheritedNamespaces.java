package org.xmlgraft.read.stax;

import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import org.xmlgraft.internal.NamespaceScope;
import org.xmlgraft.internal.XmlChars;

/**
 * Finds the namespaces that an element in the middle of a StAX document inherits. StAX can look up
 * one prefix but cannot list them, so this looks up each prefix that a name or value seems to use.
 */
final class InheritedNamespaces {
  private final StaxTag tag;
  private final NamespaceContext outer;
  private final NamespaceScope scope;

  private InheritedNamespaces(StaxTag tag, NamespaceContext outer, NamespaceScope scope) {
    this.tag = tag;
    this.outer = outer;
    this.scope = scope;
  }

  /** Declares on the tag, and in the scope, what the tag and the text after it need. */
  static void add(StaxTag tag, String text, NamespaceContext outer, NamespaceScope scope) {
    InheritedNamespaces finder = new InheritedNamespaces(tag, outer, scope);
    finder.inherit("");
    finder.scan(tag.writtenName());
    for (int i = 0; i < tag.attributes().getLength(); i++) {
      finder.scan(tag.attributes().getQName(i));
      finder.scan(tag.attributes().getValue(i));
    }
    finder.scan(text);
  }

  private void scan(String value) {
    for (int colon = value.indexOf(':'); colon >= 0; colon = value.indexOf(':', colon + 1)) {
      int start = colon;
      while (start > 0 && XmlChars.isNcName("_" + value.charAt(start - 1))) {
        start--;
      }
      if (start < colon) {
        inherit(value.substring(start, colon));
      }
    }
  }

  private void inherit(String prefix) {
    if (scope.uriOf(prefix).isEmpty() && !prefix.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
      String uri = outer.getNamespaceURI(prefix);
      if (uri != null && !uri.isEmpty() && !scope.declaresHere(prefix)) {
        tag.declare(prefix, uri);
        scope.declare(prefix, uri);
      }
    }
  }
}
