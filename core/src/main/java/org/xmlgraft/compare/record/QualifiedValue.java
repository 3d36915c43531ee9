package org.xmlgraft.compare.record;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.NamespaceScope;
import org.xmlgraft.internal.XmlChars;

/**
 * A value that is a QName.
 *
 * @param expanded the name as {@code {uri}local}, or the local name alone if it has no namespace
 */
record QualifiedValue(String prefix, String expanded) {
  /** Returns null if the value is not a QName, or its prefix is not declared. */
  static @Nullable QualifiedValue resolve(String value, NamespaceScope scope) {
    String name = Whitespace.trim(value);
    int colon = name.indexOf(':');
    String prefix = colon < 0 ? "" : name.substring(0, colon);
    String localName = name.substring(colon + 1);
    String uri = scope.uriOf(prefix);
    if (!XmlChars.isNcName(localName) || (colon >= 0 && (prefix.isEmpty() || uri.isEmpty()))) {
      return null;
    }
    return new QualifiedValue(prefix, uri.isEmpty() ? localName : '{' + uri + '}' + localName);
  }
}
