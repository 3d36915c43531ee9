package org.xmlgraft.xpath.nodes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.TreeWalker;
import org.xmlgraft.source.Models;

/**
 * The trees of one evaluation. It finds the {@link PathNode} of a model's object: first that of the
 * context node, then those of the nodes that variables and functions supply.
 */
public final class Forest {
  private final PathNode context;
  private final ParentNode entry;
  private @Nullable Map<Object, PathNode> known;
  private int trees;
  private long passes;

  /** Starts from a node that this walker owns. */
  public Forest(TreeWalker<?> walker, Object node) {
    entry = enter(walker, node);
    context = entry.original() == node ? entry : nodeOf(node);
  }

  /** Returns the node from which the evaluation starts. */
  public PathNode context() {
    return context;
  }

  /** Returns a number for {@link PathNode#visit} that no node has seen yet. */
  public long newPass() {
    return ++passes;
  }

  /**
   * Returns the node for a model's object.
   *
   * @throws XmlException if it is no node, or one that XPath does not know
   */
  public PathNode nodeOf(Object original) {
    Map<Object, PathNode> index = known;
    if (index == null) {
      index = new HashMap<>();
      known = index;
      addWithAncestors(entry, index);
    }
    if (!index.containsKey(original)) {
      addWayTo(original, index);
    }
    PathNode node = index.get(original);
    while (node instanceof LeafNode piece
        && piece.content() == PathNode.Kind.TEXT
        && piece.earlierPiece() != null) {
      node = piece.earlierPiece();
    }
    if (node == null || node.kind() == PathNode.Kind.HIDDEN) {
      throw unknownToXpath(original);
    }
    return node;
  }

  /** Climbs from the object to a known node, then reads the children of each node on the way. */
  private void addWayTo(Object original, Map<Object, PathNode> index) {
    ParentNode start = enter(Models.owning(original).walker(), original);
    Deque<Object> way = new ArrayDeque<>();
    for (ParentNode node = start; node != null; node = node.parent()) {
      way.push(node.original());
      if (index.containsKey(node.original())) {
        break;
      }
    }
    if (!index.containsKey(way.element())) {
      addWithAncestors(start, index);
      way.clear();
      way.push(start.original());
    }
    for (Object step : way) {
      if (!index.containsKey(original) && index.get(step) instanceof ParentNode parent) {
        parent.tag().attributes().forEach(node -> index.put(node.original(), node));
        PathNode child = index.containsKey(original) ? null : parent.firstChild();
        for (; child != null; child = child.nextSibling()) {
          index.put(child.original(), child);
        }
      }
    }
  }

  /** Starts a tree at a document or element, or at the parent of any other node. */
  private ParentNode enter(TreeWalker<?> walker, Object node) {
    Tree tree = new Tree(walker, trees++);
    boolean isParent = tree.access.isElement(node) || tree.access.isDocument(node);
    Object parent = isParent ? node : tree.parentOf(node);
    if (parent == null) {
      throw unknownToXpath(node);
    }
    return new ParentNode(tree, parent, tree.access.isElement(parent), 0);
  }

  private static void addWithAncestors(ParentNode start, Map<Object, PathNode> index) {
    for (ParentNode node = start; node != null; node = node.parent()) {
      index.putIfAbsent(node.original(), node);
    }
  }

  private static XmlException unknownToXpath(Object node) {
    return new XmlException(
        XmlException.Kind.USAGE,
        "XPath has no node for this " + node.getClass().getName() + '.',
        "Pass a document or element, or an attribute, text, comment or instruction that is in one.");
  }
}
