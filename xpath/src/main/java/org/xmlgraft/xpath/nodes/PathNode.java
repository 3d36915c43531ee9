package org.xmlgraft.xpath.nodes;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;

/**
 * A node as XPath sees it. Within one evaluation a node has only one of these, so they are compared
 * by identity. Its neighbours are looked up when they are first asked for.
 */
public abstract sealed class PathNode permits ParentNode, LeafNode, TagNode {
  /** The kinds of node. */
  public enum Kind {
    DOCUMENT,
    ELEMENT,
    ATTRIBUTE,
    NAMESPACE,
    TEXT,
    COMMENT,
    INSTRUCTION,
    /** A child that XPath does not see, such as a DOCTYPE or the second piece of a text. */
    HIDDEN
  }

  static final int UNPLACED = Integer.MIN_VALUE;

  final Tree tree;

  /** Counted from the node at which the tree was entered, and negative above that. */
  final int depth;

  /** Orders the nodes of one parent: namespaces, then attributes, then children. */
  int position = UNPLACED;

  @Nullable ParentNode parent;
  @Nullable PathNode previous;
  @Nullable PathNode next;
  private long lastPass;

  PathNode(Tree tree, int depth, @Nullable ParentNode parent) {
    this.tree = tree;
    this.depth = depth;
    this.parent = parent;
  }

  /** Returns the kind. For a leaf that means reading it, which {@link #isElement} does not. */
  public abstract Kind kind();

  /** Returns the model's object for this node. */
  public abstract Object original();

  /** Returns XPath's string-value. */
  public abstract String value();

  /** Returns the name of an element or attribute, or null. */
  public @Nullable Name name() {
    return null;
  }

  /** Returns what XPath's {@code local-name()} does. */
  public String localName() {
    Name name = name();
    return name == null ? "" : name.localName();
  }

  /** Returns what XPath's {@code name()} does. */
  public final String qualifiedName() {
    Name name = name();
    return name == null ? localName() : name.qualifiedName();
  }

  /** Whether this is an element. */
  public boolean isElement() {
    return false;
  }

  /** Returns the element or document that this node belongs to. Only a document has none. */
  public @Nullable ParentNode parent() {
    return parent;
  }

  /** Returns the document at the top of this node's tree. */
  public final PathNode root() {
    return tree.rootAbove(this);
  }

  /** Notes that a pass over the tree came by, and tells whether it did so for the first time. */
  public final boolean visit(long pass) {
    boolean isFirst = lastPass != pass;
    lastPass = pass;
    return isFirst;
  }

  /** Sorts nodes into document order and removes duplicates. Sorted input takes linear time. */
  public static void sort(List<PathNode> nodes) {
    nodes.sort(PathNode::compare);
    int kept = 0;
    for (PathNode node : nodes) {
      if (kept == 0 || nodes.get(kept - 1) != node) {
        nodes.set(kept++, node);
      }
    }
    nodes.subList(kept, nodes.size()).clear();
  }

  @Nullable PathNode firstChild() {
    return null;
  }

  @Nullable PathNode nextSibling() {
    if (next == null) {
      ParentNode above = parent();
      while (above != null && next == null && above.readChild()) {
        // Each round links one more child. If this node had no place yet, it gets one on the way.
      }
    }
    return next;
  }

  final @Nullable PathNode previousSibling() {
    place();
    return previous;
  }

  /** Returns the next node in document order that is under the top, which may be null for all. */
  final @Nullable PathNode nextUnder(@Nullable PathNode top) {
    PathNode child = firstChild();
    return child != null ? child : afterDescendants(top);
  }

  /** Does as {@link #nextUnder}, but passes over what is under this node. */
  final @Nullable PathNode afterDescendants(@Nullable PathNode top) {
    for (PathNode node = this; node != null && node != top; node = node.parent()) {
      PathNode sibling = node.nextSibling();
      if (sibling != null) {
        return sibling;
      }
    }
    return null;
  }

  /** Returns the position, and works it out first if that is needed. */
  int place() {
    if (position == UNPLACED && parent() != null) {
      nextSibling();
    }
    return position;
  }

  private static int compare(PathNode first, PathNode second) {
    if (first.tree != second.tree) {
      return Integer.compare(first.tree.number, second.tree.number);
    }
    PathNode a = first;
    PathNode b = second;
    while (a.depth > b.depth) {
      a = a.knownParent();
    }
    while (b.depth > a.depth) {
      b = b.knownParent();
    }
    if (a == b) {
      return Integer.compare(first.depth, second.depth);
    }
    while (a.parent() != b.parent()) {
      a = a.knownParent();
      b = b.knownParent();
    }
    return Integer.compare(a.place(), b.place());
  }

  final ParentNode knownParent() {
    return Objects.requireNonNull(parent());
  }
}
