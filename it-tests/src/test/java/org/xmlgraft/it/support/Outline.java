package org.xmlgraft.it.support;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.XMLConstants;

/**
 * Spells the content of a tree the same way for every model, as in {@code <p:a{urn:x} xmlns:p=urn:x
 * @n=1>"text"["cdata"]<!--c--><?t d?>&e;</>}. Attributes are sorted, a declaration shows only where it
 * changes the scope, each text node stands alone, and the DOCTYPE is left out.
 */
final class Outline {
  private final TestModel model;
  private final StringBuilder text = new StringBuilder();

  private Outline(TestModel model) {
    this.model = model;
  }

  static String of(TestModel model, Object node) {
    Outline outline = new Outline(model);
    outline.add(model.describe(node), Map.of("xml", XMLConstants.XML_NS_URI));
    return outline.text.toString();
  }

  private void add(Item item, Map<String, String> scope) {
    switch (item.kind()) {
      case DOCUMENT -> model.children(item.node()).forEach(child -> add(child, scope));
      case ELEMENT -> addElement(item, scope);
      case TEXT -> text.append('"').append(item.value()).append('"');
      case CDATA -> text.append("[\"").append(item.value()).append("\"]");
      case COMMENT -> text.append("<!--").append(item.value()).append("-->");
      case PROCESSING_INSTRUCTION -> text.append("<?" + item.name() + " " + item.value() + "?>");
      case ENTITY_REFERENCE -> text.append('&').append(item.name()).append(';');
      default -> {
        // The DOCTYPE is form.
      }
    }
  }

  private void addElement(Item element, Map<String, String> outer) {
    text.append('<').append(name(element.name(), element.uri()));
    Map<String, String> scope = new HashMap<>(outer);
    new TreeMap<>(element.namespaces())
        .forEach(
            (prefix, uri) -> {
              if (!uri.equals(Objects.toString(scope.put(prefix, uri), ""))) {
                text.append(prefix.isEmpty() ? " xmlns" : " xmlns:" + prefix)
                    .append('=')
                    .append(uri);
              }
            });
    element.attributes().stream()
        .map(attribute -> " @" + name(attribute.name(), attribute.uri()) + '=' + attribute.value())
        .sorted()
        .forEach(text::append);
    text.append('>');
    model.children(element.node()).forEach(child -> add(child, scope));
    text.append("</>");
  }

  private static String name(String qualifiedName, String uri) {
    return uri.isEmpty() ? qualifiedName : qualifiedName + '{' + uri + '}';
  }
}
