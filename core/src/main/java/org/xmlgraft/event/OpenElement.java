package org.xmlgraft.event;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The start tag of an element that an {@link ObjectBuilder} is reading.
 *
 * @param name the element's name
 * @param attributes its attributes, in order
 * @param location where the start tag ends, as far as the source knows
 */
public record OpenElement(Name name, Map<Name, String> attributes, Location location) {
  /** Copies the attributes. */
  public OpenElement {
    attributes =
        attributes.isEmpty()
            ? Map.of()
            : Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
  }

  /** Returns the value of the attribute with this URI and local name, whatever its prefix. */
  public Optional<String> attribute(Name wanted) {
    for (Map.Entry<Name, String> attribute : attributes.entrySet()) {
      if (attribute.getKey().matches(wanted)) {
        return Optional.of(attribute.getValue());
      }
    }
    return Optional.empty();
  }
}
