package org.xmlgraft.event;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The start tag of an element that an {@link ObjectBuilder} is reading. Immutable. */
public final class OpenElement {
  private final Name name;
  private final Map<Name, String> attributes;
  private final Location location;

  OpenElement(Name name, Map<Name, String> attributes, Location location) {
    this.name = name;
    this.attributes =
        attributes.isEmpty()
            ? Map.of()
            : Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    this.location = location;
  }

  /** Returns the element's name. */
  public Name name() {
    return name;
  }

  /** Returns its attributes, in order. */
  public Map<Name, String> attributes() {
    return attributes;
  }

  /** Returns where the start tag ends, as far as the source knows. */
  public Location location() {
    return location;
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
