package org.xmlgraft.xpath.nodes;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.model.TreeAccess;
import org.xmlgraft.model.TreeWalker;

/** What the nodes of one tree share during an evaluation. */
final class Tree {
  final TreeAccess<Object> access;

  /** Orders this tree among the others that variables and functions bring in. */
  final int number;

  /** Null until the DOCTYPE has been read, if there is one. */
  @Nullable DocType docType;

  private @Nullable PathNode root;

  @SuppressWarnings("unchecked") // The walker is given only nodes that it owns or has returned.
  Tree(TreeWalker<?> walker, int number) {
    this.access = new TreeAccess<>((TreeWalker<Object>) walker);
    this.number = number;
  }

  /** Returns the model's parent of a node, passing over entity references, or null. */
  @Nullable Object parentOf(Object node) {
    Object parent = access.parentOf(node);
    while (parent != null && access.isExpandedEntity(parent)) {
      parent = access.parentOf(parent);
    }
    return parent;
  }

  PathNode rootAbove(PathNode node) {
    if (root == null) {
      PathNode top = node;
      for (PathNode above = node; above != null; above = above.parent()) {
        top = above;
      }
      root = top;
    }
    return root;
  }
}
