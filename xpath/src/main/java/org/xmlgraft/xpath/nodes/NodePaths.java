package org.xmlgraft.xpath.nodes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Makes the path of a node, such as {@code /order/item[2]/@id}. It numbers all the children of a
 * parent at once, so that the paths of many siblings take linear time.
 */
public final class NodePaths {
  private final IdentityHashMap<PathNode, String> steps = new IdentityHashMap<>();

  /** Returns the path, with names as the document writes them. */
  public String of(PathNode node) {
    Deque<String> path = new ArrayDeque<>();
    for (PathNode step = node; step.parent() != null; step = step.knownParent()) {
      if (!(step instanceof TagNode) && !steps.containsKey(step)) {
        numberChildrenOf(step.knownParent());
      }
      path.push(steps.getOrDefault(step, testFor(step)));
    }
    return '/' + String.join("/", path);
  }

  private void numberChildrenOf(ParentNode parent) {
    Map<String, Integer> totals = new HashMap<>();
    for (PathNode child = parent.firstChild(); child != null; child = child.nextSibling()) {
      String test = testFor(child);
      steps.put(child, test + '[' + totals.merge(test, 1, Integer::sum) + ']');
    }
    for (PathNode child = parent.firstChild(); child != null; child = child.nextSibling()) {
      String test = testFor(child);
      if (totals.getOrDefault(test, 0) == 1) {
        steps.put(child, test);
      }
    }
  }

  private static String testFor(PathNode node) {
    return switch (node.kind()) {
      case ELEMENT -> node.qualifiedName();
      case ATTRIBUTE -> '@' + node.qualifiedName();
      case NAMESPACE ->
          "namespace::" + (node.localName().isEmpty() ? "*[not(name())]" : node.localName());
      case TEXT -> "text()";
      case COMMENT -> "comment()";
      case INSTRUCTION -> "processing-instruction('" + node.localName() + "')";
      case DOCUMENT, HIDDEN -> "";
    };
  }
}
