package org.xmlgraft.xpath.eval;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.xmlgraft.event.Name;

/** Lets element names without a prefix match in any default namespace, and notes where they did. */
final class BareNames {
  private final Map<String, String> defaultNamespaces = new LinkedHashMap<>();
  private final Set<String> inNoNamespace = new HashSet<>();

  /** Whether a bare name matches this element, which has the same local name. */
  boolean matches(Name element) {
    if (element.uri().isEmpty()) {
      inNoNamespace.add(element.localName());
      return true;
    }
    if (element.prefix().isEmpty()) {
      defaultNamespaces.putIfAbsent(element.localName(), element.uri());
      return true;
    }
    return false;
  }

  /** Returns the first default namespace in which a name matched. */
  Optional<String> firstNamespace() {
    return defaultNamespaces.values().stream().findFirst();
  }

  /** Does the same for the names that would have matched nothing otherwise. */
  Optional<String> firstNeededNamespace() {
    return defaultNamespaces.keySet().stream()
        .filter(name -> !inNoNamespace.contains(name))
        .findFirst()
        .map(defaultNamespaces::get);
  }
}
