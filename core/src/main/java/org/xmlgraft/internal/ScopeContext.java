package org.xmlgraft.internal;

import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import org.jspecify.annotations.Nullable;

/** A live view of a {@link NamespaceScope} through JAXP's interface. */
public record ScopeContext(NamespaceScope scope) implements NamespaceContext {
  @Override
  public String getNamespaceURI(@Nullable String prefix) {
    return XMLConstants.XMLNS_ATTRIBUTE.equals(prefix)
        ? XMLConstants.XMLNS_ATTRIBUTE_NS_URI
        : scope.uriOf(required(prefix));
  }

  @Override
  public @Nullable String getPrefix(@Nullable String uri) {
    Iterator<String> prefixes = getPrefixes(uri);
    return prefixes.hasNext() ? prefixes.next() : null;
  }

  @Override
  public Iterator<String> getPrefixes(@Nullable String uri) {
    String wanted = required(uri);
    Map<String, String> bindings = scope.inScope();
    bindings.putIfAbsent("", "");
    bindings.put(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI);
    bindings.put(XMLConstants.XMLNS_ATTRIBUTE, XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
    bindings.values().removeIf(bound -> !bound.equals(wanted));
    return Collections.unmodifiableSet(bindings.keySet()).iterator();
  }

  private static String required(@Nullable String argument) {
    if (argument == null) {
      throw new IllegalArgumentException("A prefix or URI cannot be null. Pass the empty string");
    }
    return argument;
  }
}
