package org.xmlgraft.tree;

import org.jspecify.annotations.Nullable;

/** A document or element of a linked tree. */
@SuppressWarnings("exports")
public abstract sealed class LinkedParent extends LinkedNode permits LinkedDocument, LinkedElement {
  @Nullable LinkedNode first;
  @Nullable LinkedNode last;

  LinkedParent(LinkedRules rules) {
    super(rules);
  }

  @Override
  public final String value() {
    return Nodes.textIn(this);
  }

  /** Returns the last child, or null. */
  public final @Nullable LinkedNode lastChild() {
    return last;
  }

  /** Inserts a node as the last child. */
  public final void append(LinkedNode child) {
    LinkedEdits.insert(this, child, null);
  }

  /** Links a child in before another, or last, without any check. */
  final void link(LinkedNode child, @Nullable LinkedNode following) {
    child.owner = this;
    join(following == null ? last : following.previous, child);
    join(child, following);
    child.changed();
    changed();
  }

  final void unlink(LinkedNode child) {
    join(child.previous, child.next);
    child.owner = null;
    child.previous = null;
    child.next = null;
    changed();
  }

  private void join(@Nullable LinkedNode left, @Nullable LinkedNode right) {
    if (left == null) {
      first = right;
    } else {
      left.next = right;
    }
    if (right == null) {
      last = left;
    } else {
      right.previous = left;
    }
  }
}
