package org.xmlgraft.tree;

/**
 * Numbers the nodes of a linked tree in document order, so that the order of two nodes is found in
 * constant time. An edit makes the numbers stale. Nodes are then compared by their paths from the
 * root, until those comparisons have cost as much as numbering the tree again. This keeps a mix of
 * edits and comparisons fast.
 */
final class Numbering {
  private boolean expired;
  private int size;
  private long stepsSinceExpiry;

  private Numbering() {}

  /** Returns the numbering that holds for the tree under this top, numbering it if need be. */
  static Numbering current(LinkedNode top) {
    if (top.numbering != null && !top.numbering.expired) {
      return top.numbering;
    }
    Numbering fresh = new Numbering();
    top.forEachInOrder(
        node -> {
          node.numbering = fresh;
          node.sequenceNumber = fresh.size++;
        });
    return fresh;
  }

  static int compare(LinkedNode a, LinkedNode b) {
    if (a.numbering != null && a.numbering == b.numbering && !a.numbering.expired) {
      return Integer.compare(a.sequenceNumber, b.sequenceNumber);
    }
    PathComparison paths = new PathComparison(a, b);
    int order = paths.order();
    LinkedNode top = paths.top();
    if (top.rules.numbered() && (top.numbering == null || top.numbering.spend(paths.steps()))) {
      current(top);
    }
    return order;
  }

  void expire() {
    expired = true;
  }

  /** Returns whether numbering again is now the cheaper way. */
  private boolean spend(int steps) {
    stepsSinceExpiry += steps;
    return stepsSinceExpiry > size;
  }
}
