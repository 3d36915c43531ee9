package org.xmlgraft.tree;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.XmlException;

/**
 * Changes the shape of a linked tree. Each edit makes all its checks before it changes anything.
 */
final class LinkedEdits {
  private LinkedEdits() {}

  /** Inserts a child before another, or last. */
  static void insert(LinkedParent parent, LinkedNode child, @Nullable LinkedNode following) {
    parent.rules.checkMutable();
    child.rules.checkMutable();
    check(parent, child, following, null);
    settle(parent, child, following);
  }

  static void replace(LinkedParent parent, LinkedNode old, LinkedNode replacement) {
    if (old.equals(replacement)) {
      return;
    }
    replacement.rules.checkMutable();
    checkKeepsRoot(parent, old, replacement);
    LinkedNode following = old.next;
    check(parent, replacement, following, old);
    detach(parent, old);
    settle(parent, replacement, following);
  }

  static void remove(LinkedParent parent, LinkedNode node) {
    if (node instanceof LinkedAttribute attribute) {
      ((LinkedElement) parent).attributeList.remove(attribute);
      attribute.owner = null;
      parent.changed();
    } else {
      checkKeepsRoot(parent, node, null);
      detach(parent, node);
    }
  }

  /** Appends a finished node for a builder, which may do so to an immutable tree. */
  static void graft(LinkedParent parent, LinkedNode node) {
    check(parent, node, null, null);
    parent.rules.adopt(node);
    parent.link(node, null);
  }

  /** Refuses a child for which a document has no place before {@code following}. */
  static void checkPlace(
      LinkedDocument document,
      LinkedNode child,
      @Nullable LinkedNode following,
      @Nullable LinkedNode leaving) {
    if (child instanceof LinkedText || child.kind() == NodeKind.ENTITY_REFERENCE) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "A document holds text only inside its root element.",
          "Put it there.");
    }
    if (!isUnique(child)) {
      return;
    }
    boolean childComesFirst = false;
    for (LinkedNode other : document.children()) {
      childComesFirst |= other.equals(following);
      if (other.equals(leaving) || !isUnique(other)) {
        continue;
      }
      if (other.kind() == child.kind()) {
        throw new XmlException(
            XmlException.Kind.ILL_FORMED,
            "The document has " + other + " and cannot have two.",
            "Replace it.");
      }
      if (childComesFirst != (child.kind() == NodeKind.DOCTYPE)) {
        throw new XmlException(
            XmlException.Kind.ILL_FORMED, "The DOCTYPE must come before the root element.", "");
      }
    }
  }

  private static boolean isUnique(LinkedNode child) {
    return child.kind() == NodeKind.ELEMENT || child.kind() == NodeKind.DOCTYPE;
  }

  private static void check(
      LinkedParent parent,
      LinkedNode child,
      @Nullable LinkedNode following,
      @Nullable LinkedNode leaving) {
    if (child instanceof LinkedDocument || child instanceof LinkedAttribute) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED, child + " cannot be a child of any node.", "");
    }
    if (child.owner != null) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          child + " has a parent already.",
          "Remove it from there first.");
    }
    if (parent instanceof LinkedDocument document) {
      checkPlace(document, child, following, leaving);
    } else if (child.kind() == NodeKind.DOCTYPE) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "An element cannot hold a DOCTYPE. Put it in the document.",
          "");
    }
    // Only a node with children can be an ancestor, which spares the usual insertion the climb.
    if (child.equals(parent) || (child.firstChild() != null && topOf(parent).equals(child))) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED, child + " cannot be put inside itself.", "");
    }
    boolean readWithoutNamespaces =
        parent instanceof LinkedElement host && !host.name().isResolved();
    if (child instanceof LinkedElement element && !readWithoutNamespaces) {
      parent.rules.checkName(element.name());
    }
    parent.rules.checkSubtree(child);
  }

  private static void checkKeepsRoot(
      LinkedParent parent, LinkedNode leaving, @Nullable LinkedNode replacement) {
    if (parent instanceof LinkedDocument
        && leaving instanceof LinkedElement
        && !(replacement instanceof LinkedElement)) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "A document needs a root element.",
          "Replace it with another element.");
    }
  }

  private static LinkedNode topOf(LinkedNode node) {
    LinkedNode top = node;
    while (top.owner != null) {
      top = top.owner;
    }
    return top;
  }

  /** Values may refer to any prefix in scope, so an element takes them all along. */
  private static void detach(LinkedParent parent, LinkedNode child) {
    if (child instanceof LinkedElement element) {
      element.namespacesInScope().forEach(element::declare);
    }
    parent.unlink(child);
  }

  /** Drops the declarations that are needless here, so that a move leaves no trail of them. */
  private static void settle(
      LinkedParent parent, LinkedNode child, @Nullable LinkedNode following) {
    if (child instanceof LinkedElement element
        && !element.declarations.isEmpty()
        && parent instanceof LinkedElement host) {
      element.declarations.entrySet().removeAll(host.namespacesInScope().entrySet());
    }
    parent.rules.adopt(child);
    parent.link(child, following);
  }
}
