package org.xmlgraft.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;

/** Helper methods that the tiny and the linked tree share, written against {@link TreeNode}. */
final class Nodes {
  private Nodes() {}

  /** Returns the name of a DOCTYPE, entity or instruction, in which a colon marks no prefix. */
  static Name plainName(String name) {
    return name.indexOf(':') < 0 ? Name.of(name) : Name.unresolved(name);
  }

  static <N extends TreeNode> List<N> siblingsFrom(@Nullable N first, Class<N> type) {
    List<N> siblings = new ArrayList<>();
    for (TreeNode node = first; node != null; node = node.nextSibling()) {
      siblings.add(type.cast(node));
    }
    return Collections.unmodifiableList(siblings);
  }

  static <E extends TreeElement> E rootOf(TreeDocument document, Class<E> type) {
    for (TreeNode node = document.firstChild(); node != null; node = node.nextSibling()) {
      if (type.isInstance(node)) {
        return type.cast(node);
      }
    }
    throw new IllegalStateException("The document has no root element yet");
  }

  static String textIn(TreeNode parent) {
    return parent
        .descendantsOrSelf()
        .filter(node -> node.kind() == NodeKind.TEXT || node.kind() == NodeKind.CDATA)
        .map(TreeNode::value)
        .collect(Collectors.joining());
  }

  /** After an edit a name may have no declaration, so names count as bindings too. */
  static Map<String, String> namespacesInScope(TreeElement element) {
    Deque<TreeElement> line = new ArrayDeque<>();
    for (TreeNode node = element; node instanceof TreeElement outer; node = node.parent()) {
      line.push(outer);
    }
    Map<String, String> bindings = new LinkedHashMap<>();
    for (TreeElement outer : line) {
      bindings.putAll(outer.declaredNamespaces());
      bindings.put(outer.name().prefix(), outer.name().uri());
      for (TreeAttribute attribute : outer.attributes()) {
        if (!attribute.name().prefix().isEmpty()) {
          bindings.put(attribute.name().prefix(), attribute.name().uri());
        }
      }
    }
    bindings.remove(XMLConstants.XML_NS_PREFIX);
    bindings.values().removeIf(String::isEmpty);
    return Collections.unmodifiableMap(bindings);
  }

  static <E extends TreeElement> Map<String, E> indexIds(TreeDocument document, Class<E> type) {
    Map<String, E> index = new HashMap<>();
    DocType docType = document.docType().orElse(null);
    Stream<E> elements = document.descendantsOrSelf().filter(type::isInstance).map(type::cast);
    elements.forEach(
        element -> {
          for (TreeAttribute attribute : element.attributes()) {
            if (isId(element, attribute, docType)) {
              index.putIfAbsent(attribute.value().trim(), element);
            }
          }
        });
    return index;
  }

  static IllegalArgumentException differentTrees() {
    return new IllegalArgumentException("Nodes of different trees have no document order");
  }

  /** Describes a node in a few words, for {@code toString}. */
  static String describe(TreeNode node) {
    Name name = node.name();
    return name == null ? node.kind().toString() : node.kind() + " " + name.qualifiedName();
  }

  private static boolean isId(
      TreeElement element, TreeAttribute attribute, @Nullable DocType docType) {
    if (attribute.type() == AttributeType.ID || attribute.name().matches(Name.XML_ID)) {
      return true;
    }
    // An attribute that an edit added has no type of its own.
    Declaration.Attribute declared =
        docType == null
            ? null
            : docType
                .attributesOf(element.name().qualifiedName())
                .get(attribute.name().qualifiedName());
    return declared != null && AttributeType.parse(declared.type()) == AttributeType.ID;
  }
}
