package org.xmlgraft.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;

/** A handle on one row of a tiny tree. */
sealed class TinyNode implements TreeNode permits TinyDocument, TinyElement, TinyAttribute {
  final TinyTree tree;
  final int row;

  TinyNode(TinyTree tree, int row) {
    this.tree = tree;
    this.row = row;
  }

  @Override
  public NodeKind kind() {
    return TinyCode.kindOf(tree.code(row));
  }

  @Override
  public @Nullable Name name() {
    return tree.hasName(row) ? tree.name(row) : null;
  }

  @Override
  public String value() {
    return TinyCode.hasChildren(tree.code(row)) ? Nodes.textIn(this) : tree.value(row);
  }

  @Override
  public @Nullable TreeNode parent() {
    int parent = tree.parent(row);
    return parent == TinyTree.NONE ? null : tree.node(parent);
  }

  @Override
  public @Nullable TreeNode firstChild() {
    return TinyCode.hasChildren(tree.code(row)) ? childAt(row, tree.endOfStartTag(row)) : null;
  }

  @Override
  public @Nullable TreeNode nextSibling() {
    int parent = tree.parent(row);
    boolean isChild = parent != TinyTree.NONE && !TinyCode.isInStartTag(tree.code(row));
    return isChild ? childAt(parent, tree.end(row)) : null;
  }

  @Override
  public List<TreeNode> children() {
    return Nodes.siblingsFrom(firstChild(), TreeNode.class);
  }

  @Override
  public Stream<TreeNode> descendantsOrSelf() {
    return IntStream.range(row, tree.end(row))
        .filter(found -> found == row || !TinyCode.isInStartTag(tree.code(found)))
        .mapToObj(tree::node);
  }

  @Override
  public int compareOrder(TreeNode other) {
    if (other instanceof TinyNode that && tree == that.tree) {
      return Integer.compare(row, that.row);
    }
    throw Nodes.differentTrees();
  }

  @Override
  public Optional<Location> location() {
    return tree.location(row);
  }

  /** Whether the other is a handle on the same node of the same tree. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TinyNode that && tree == that.tree && row == that.row;
  }

  @Override
  public int hashCode() {
    return tree.hashCode() + row;
  }

  @Override
  public String toString() {
    return Nodes.describe(this);
  }

  private @Nullable TreeNode childAt(int parent, int candidate) {
    return candidate < tree.end(parent) ? tree.node(candidate) : null;
  }
}
