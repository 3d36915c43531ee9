package org.xmlgraft.compare.diff;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.Settings;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.SourceNode;

/** Works out the XPath and location of a node in one of the compared documents. */
public final class Places {
  private final Recording nodes;
  private final Map<String, String> prefixesByUri = new HashMap<>();
  private final Map<Integer, XpathStep> steps = new HashMap<>(Map.of(0, XpathStep.DOCUMENT));
  private int[] parents = {};

  /** Prepares to name the nodes of a recording, with the prefixes that the settings bind. */
  public Places(Recording nodes, Settings settings) {
    this.nodes = nodes;
    settings.prefixes.forEach((prefix, uri) -> prefixesByUri.putIfAbsent(uri, prefix));
  }

  /** Returns where a node was read. An attribute has the location of its element. */
  public Location locationOf(int node) {
    return nodes.location(nodes.isInStartTag(node) ? parentOf(node) : node);
  }

  /** Returns the model's own object for a node, or null. A declaration gives its element. */
  public @Nullable Object objectOf(int node) {
    SourceNode source = nodes.source(nodes.isInStartTag(node) ? parentOf(node) : node);
    if (source == null) {
      return null;
    }
    return nodes.kind(node) == Aspect.ATTRIBUTE
        ? source.attribute(nodes.name(node))
        : source.node();
  }

  private int parentOf(int node) {
    if (parents.length == 0) {
      findParents();
    }
    return parents[node];
  }

  private void findParents() {
    parents = new int[nodes.size()];
    for (int parent = 0; parent < parents.length; parent++) {
      for (int node = parent + 1; node < nodes.end(parent); node = nodes.end(node)) {
        parents[node] = parent;
      }
    }
  }

  /** Returns the XPath of a node. */
  public XpathStep pathOf(int node) {
    if (nodes.kind(node) == Aspect.DOCTYPE) {
      return XpathStep.DOCUMENT;
    }
    Deque<Integer> unvisited = new ArrayDeque<>();
    XpathStep step = steps.get(node);
    for (int at = node; step == null; step = steps.get(at)) {
      unvisited.push(at);
      at = parentOf(at);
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
    int position = nodes.position(parentOf(node), node);
    return position == Recording.ONLY_ONE ? "" : "[" + position + ']';
  }
}
