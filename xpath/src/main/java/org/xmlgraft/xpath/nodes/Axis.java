package org.xmlgraft.xpath.nodes;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The axes of XPath. None recurses. */
public enum Axis {
  SELF,
  CHILD,
  DESCENDANT,
  DESCENDANT_OR_SELF,
  FOLLOWING,
  FOLLOWING_SIBLING,
  ATTRIBUTE,
  /** The attributes in any order, for a step that only one of them can pass. */
  NAMED_ATTRIBUTE,
  NAMESPACE,
  PARENT,
  ANCESTOR,
  ANCESTOR_OR_SELF,
  PRECEDING,
  PRECEDING_SIBLING;

  /** Whether the axis holds attributes. */
  public boolean isOfAttributes() {
    return this == ATTRIBUTE || this == NAMED_ATTRIBUTE;
  }

  /** Whether the axis runs against document order. */
  public boolean isReverse() {
    return compareTo(PARENT) >= 0;
  }

  /** Shows a visitor the nodes of the axis, nearest first and hidden ones too, until it says no. */
  public void walk(PathNode origin, Predicate<PathNode> visitor) {
    switch (this) {
      case CHILD -> walkChildren(origin, visitor);
      case ATTRIBUTE, NAMED_ATTRIBUTE, NAMESPACE -> walkTag(origin, visitor);
      case PRECEDING -> walkPreceding(origin, visitor);
      default -> {
        PathNode node = first(origin);
        while (node != null && visitor.test(node)) {
          node = next(origin, node);
        }
      }
    }
  }

  private @Nullable PathNode first(PathNode origin) {
    return switch (this) {
      case SELF, DESCENDANT_OR_SELF, ANCESTOR_OR_SELF -> origin;
      case DESCENDANT -> origin.firstChild();
      case PARENT -> origin.parent();
      case FOLLOWING ->
          origin instanceof TagNode
              ? origin.knownParent().nextUnder(null)
              : origin.afterDescendants(null);
      default -> next(origin, origin);
    };
  }

  private @Nullable PathNode next(PathNode origin, PathNode node) {
    return switch (this) {
      case FOLLOWING_SIBLING -> node.nextSibling();
      case DESCENDANT, DESCENDANT_OR_SELF -> node.nextUnder(origin);
      case FOLLOWING -> node.nextUnder(null);
      case ANCESTOR, ANCESTOR_OR_SELF -> node.parent();
      case PRECEDING_SIBLING -> node.previousSibling();
      default -> null;
    };
  }

  private static void walkChildren(PathNode origin, Predicate<PathNode> visitor) {
    PathNode child = origin.firstChild();
    while (child != null && visitor.test(child)) {
      child = child.nextSibling();
    }
  }

  private void walkTag(PathNode origin, Predicate<PathNode> visitor) {
    if (origin instanceof ParentNode element) {
      List<TagNode> nodes =
          switch (this) {
            case NAMED_ATTRIBUTE -> element.tag().attributes();
            case ATTRIBUTE -> element.tag().sortedAttributes();
            default -> element.tag().namespaces();
          };
      for (int i = 0; i < nodes.size(); i++) {
        if (!visitor.test(nodes.get(i))) {
          return;
        }
      }
    }
  }

  private static void walkPreceding(PathNode origin, Predicate<PathNode> visitor) {
    PathNode ancestor = origin.parent();
    for (PathNode node = before(origin); node != null; node = before(node)) {
      if (node == ancestor) {
        ancestor = node.parent();
      } else if (!visitor.test(node)) {
        return;
      }
    }
  }

  /** Returns the node before this one in document order, passing over attributes. */
  private static @Nullable PathNode before(PathNode node) {
    PathNode found = node.previousSibling();
    if (found == null) {
      return node.parent();
    }
    while (found instanceof ParentNode element && element.lastChild() != null) {
      found = element.lastChild();
    }
    return found;
  }
}
