package org.xmlgraft.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the document order of two linked nodes from the links alone. */
final class PathComparison {
  private final List<LinkedNode> left;
  private final List<LinkedNode> right;
  private int steps;

  PathComparison(LinkedNode a, LinkedNode b) {
    left = pathTo(a);
    right = pathTo(b);
    if (!left.get(0).equals(right.get(0))) {
      throw Nodes.differentTrees();
    }
    steps = left.size() + right.size();
  }

  LinkedNode top() {
    return left.get(0);
  }

  /** Returns how many links have been followed. */
  int steps() {
    return steps;
  }

  int order() {
    for (int depth = 1; depth < Math.min(left.size(), right.size()); depth++) {
      if (!left.get(depth).equals(right.get(depth))) {
        return orderUnder(left.get(depth - 1), left.get(depth), right.get(depth));
      }
    }
    return Integer.compare(left.size(), right.size());
  }

  private int orderUnder(LinkedNode parent, LinkedNode a, LinkedNode b) {
    if (a instanceof LinkedAttribute || b instanceof LinkedAttribute) {
      LinkedElement element = (LinkedElement) parent;
      return Integer.compare(rank(element, a), rank(element, b));
    }
    // Searching both ways at once costs no more than the distance between them.
    LinkedNode before = a.previous;
    LinkedNode after = a.next;
    while (before != null && after != null && !b.equals(before) && !b.equals(after)) {
      before = before.previous;
      after = after.next;
      steps++;
    }
    return before == null || b.equals(after) ? -1 : 1;
  }

  private static int rank(LinkedElement element, LinkedNode node) {
    return node instanceof LinkedAttribute attribute
        ? element.attributeList.indexOf(attribute)
        : Integer.MAX_VALUE;
  }

  private static List<LinkedNode> pathTo(LinkedNode node) {
    List<LinkedNode> path = new ArrayList<>();
    for (LinkedNode step = node; step != null; step = step.owner) {
      path.add(step);
    }
    Collections.reverse(path);
    return path;
  }
}
