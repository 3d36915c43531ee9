package org.xmlgraft.it.support;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.xmlgraft.event.NodeKind;

/**
 * One node as its own library's getters show it, so that a builder's bug and a walker's cannot
 * cancel out.
 *
 * @param node the model's object
 * @param kind what it is
 * @param name the qualified name, target or entity name, or empty
 * @param uri the namespace URI, or empty
 * @param value the text or data; for a DOCTYPE, {@code publicId|systemId|internalSubset}
 * @param namespaces the bindings that an element declares or its model implies
 * @param attributes an element's attributes, in the model's order
 */
public record Item(
    Object node,
    NodeKind kind,
    String name,
    String uri,
    String value,
    Map<String, String> namespaces,
    List<Attribute> attributes) {

  /** An attribute. In a model without types or defaults, it is CDATA and specified. */
  public record Attribute(
      Object node, String name, String uri, String value, String type, boolean specified) {}

  static Item leaf(Object node, NodeKind kind, String name, String value) {
    return new Item(node, kind, name, "", Objects.toString(value, ""), Map.of(), List.of());
  }

  static Item element(
      Object node,
      String name,
      String uri,
      Map<String, String> namespaces,
      List<Attribute> attributes) {
    return new Item(
        node, NodeKind.ELEMENT, name, Objects.toString(uri, ""), "", namespaces, attributes);
  }

  static Item docType(Object node, String name, String publicId, String systemId, String subset) {
    String value =
        Stream.of(publicId, systemId, subset)
            .map(part -> Objects.toString(part, ""))
            .collect(Collectors.joining("|"));
    return leaf(node, NodeKind.DOCTYPE, name, value);
  }

  /** Returns the attribute of this name, and fails the test if there is none. */
  public Attribute attribute(String qualifiedName) {
    return attributes.stream()
        .filter(attribute -> attribute.name.equals(qualifiedName))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " has no " + qualifiedName));
  }
}
