package org.xmlgraft.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;

/**
 * A node of a tiny or a linked tree. Compare nodes with {@code equals}: a tiny tree makes a new
 * handle each time it is asked for one.
 */
@SuppressWarnings("exports")
public sealed interface TreeNode
    permits TreeDocument, TreeElement, TreeAttribute, TinyNode, LinkedNode {
  /** Returns what kind of node this is. */
  NodeKind kind();

  /**
   * Returns the name of an element, attribute, entity reference or DOCTYPE, or the target of a
   * processing instruction. Other nodes have none.
   */
  @Nullable Name name();

  /**
   * Returns the node's text, data or value. For a document or element, that is all the text and
   * CDATA in it. For a DOCTYPE or entity reference it is empty.
   */
  String value();

  /** Returns the document or element that this node, even an attribute, belongs to, or null. */
  @Nullable TreeNode parent();

  /** Returns the first child, or null. Attributes are not children. */
  @Nullable TreeNode firstChild();

  /** Returns the parent's next child, or null. An attribute has no siblings. */
  @Nullable TreeNode nextSibling();

  /** Returns the children as they are now. */
  List<? extends TreeNode> children();

  /** Returns this node and all under it but attributes, lazily and in document order. */
  Stream<? extends TreeNode> descendantsOrSelf();

  /**
   * Returns a negative number if this node comes before the other in document order, zero if it is
   * the other, and else a positive one. Attributes come between their element and its children.
   *
   * @throws IllegalArgumentException if the nodes are in different trees
   */
  int compareOrder(TreeNode other);

  /** Returns where the node was read, if its tree was built with locations. */
  Optional<Location> location();
}
