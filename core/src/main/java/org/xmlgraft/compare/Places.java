package org.xmlgraft.compare;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;

/** Gives the nodes of one side their XPaths and locations. */
final class Places {
  private final Recording nodes;
  private final Map<String, String> prefixesByUri = new HashMap<>();
  private final Map<Integer, XpathStep> steps = new HashMap<>(Map.of(0, XpathStep.DOCUMENT));
  private int[] parents = {};

  Places(Recording nodes, Settings settings) {
    this.nodes = nodes;
    settings.prefixes.forEach((prefix, uri) -> prefixesByUri.putIfAbsent(uri, prefix));
  }

  Difference.Side side(int node, @Nullable String value) {
    if (parents.length == 0) {
      findParents();
    }
    int located = nodes.isInStartTag(node) ? parents[node] : node;
    return new Difference.Side(value, stepTo(node), nodes.location(located));
  }

  private void findParents() {
    parents = new int[nodes.size()];
    for (int parent = 0; parent < parents.length; parent++) {
      for (int node = parent + 1; node < nodes.end(parent); node = nodes.end(node)) {
        parents[node] = parent;
      }
    }
  }

  private XpathStep stepTo(int node) {
    if (nodes.kind(node) == Aspect.DOCTYPE) {
      return XpathStep.DOCUMENT;
    }
    Deque<Integer> unvisited = new ArrayDeque<>();
    XpathStep step = steps.get(node);
    for (int at = node; step == null; step = steps.get(at)) {
      unvisited.push(at);
      at = parents[at];
    }
    for (int at : unvisited) {
      step = new XpathStep(step, spell(at));
      steps.put(at, step);
    }
    return step;
  }

  private String spell(int node) {
    Name name = nodes.name(node);
    String local = name.localName();
    return switch (nodes.kind(node)) {
      case ATTRIBUTE -> '@' + spell(name);
      case NAMESPACE_DECLARATION ->
          "namespace::" + (local.equals(XMLConstants.XMLNS_ATTRIBUTE) ? "*[not(name())]" : local);
      case TEXT -> "text()" + predicate(node);
      case COMMENT -> "comment()" + predicate(node);
      case PROCESSING_INSTRUCTION -> "processing-instruction('" + local + "')" + predicate(node);
      // XPath knows nothing of entity references.
      case ENTITY_REFERENCE -> ".";
      default -> spell(name) + predicate(node);
    };
  }

  private String spell(Name name) {
    String prefix = prefixesByUri.get(name.uri());
    return prefix == null ? name.qualifiedName() : prefix + ':' + name.localName();
  }

  private String predicate(int node) {
    int position = nodes.position(parents[node], node);
    return position == Recording.ONLY_ONE ? "" : "[" + position + ']';
  }
}
