package org.xmlgraft.model;

import java.util.List;
import java.util.StringJoiner;
import org.xmlgraft.event.XmlException;

/** Makes the path of an element for messages, as in {@code /order/item[2]}. */
final class NodePath {
  private static final int MOST_STEPS = 40;

  private NodePath() {}

  /** Returns the path through these nodes, each of which is the parent of the next. */
  static <N> String of(TreeWalker<N> walker, List<N> nodes) {
    StringJoiner path = new StringJoiner("/", "/", "");
    int first = Math.max(0, nodes.size() - MOST_STEPS);
    if (first > 0) {
      path.add("...");
    }
    for (int i = first; i < nodes.size(); i++) {
      N node = nodes.get(i);
      if (walker.isElement(node)) {
        path.add(i == 0 ? nameOf(walker, node) : step(walker, nodes.get(i - 1), node));
      }
    }
    return path.toString();
  }

  private static <N> String step(TreeWalker<N> walker, N parent, N element) {
    String name = nameOf(walker, element);
    int namesakes = 0;
    int position = 0;
    int index = 0;
    N child = walker.childOf(parent, index, null);
    while (child != null && (position == 0 || namesakes < 2)) {
      if (walker.isElement(child) && nameOf(walker, child).equals(name)) {
        namesakes++;
        position = child.equals(element) ? namesakes : position;
      }
      child = walker.childOf(parent, ++index, child);
    }
    return namesakes > 1 ? name + '[' + position + ']' : name;
  }

  private static <N> String nameOf(TreeWalker<N> walker, N element) {
    try {
      return walker.nameOf(element).qualifiedName();
    } catch (XmlException illegalName) {
      return "*";
    }
  }
}
