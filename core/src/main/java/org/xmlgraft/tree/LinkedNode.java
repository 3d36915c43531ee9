package org.xmlgraft.tree;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Markup;

/**
 * A node of a linked tree.
 *
 * <p>An edit that would make the tree ill-formed throws an {@link XmlException} and changes
 * nothing. Any edit of an immutable tree throws an {@link UnsupportedOperationException}. A node
 * that is inserted must have no parent, so {@link #remove} it first to move it.
 */
@SuppressWarnings("exports")
public abstract sealed class LinkedNode implements TreeNode
    permits LinkedParent, LinkedText, LinkedAttribute, LinkedLeaf {
  LinkedRules rules;
  @Nullable LinkedParent owner;
  @Nullable LinkedNode previous;
  @Nullable LinkedNode next;
  @Nullable Location place;
  @Nullable Numbering numbering;
  int sequenceNumber;

  LinkedNode(LinkedRules rules) {
    this.rules = rules;
  }

  /** Returns a new comment that has no parent. */
  public static LinkedNode comment(String text) {
    LinkedRules.refuse(Markup.problemWithComment(text));
    return LinkedLeaf.comment(LinkedRules.looseFor(text), text);
  }

  /** Returns a new processing instruction that has no parent. */
  public static LinkedNode processingInstruction(String target, String data) {
    LinkedRules.refuse(Markup.problemWithInstruction(target, data));
    LinkedRules.refuse(Markup.problemWithColon("processing instruction", target));
    return LinkedLeaf.instruction(LinkedRules.looseFor(data), target, data);
  }

  @Override
  public final @Nullable LinkedParent parent() {
    return owner;
  }

  @Override
  public final @Nullable LinkedNode firstChild() {
    return this instanceof LinkedParent parent ? parent.first : null;
  }

  @Override
  public final @Nullable LinkedNode nextSibling() {
    return next;
  }

  /** Returns the parent's previous child, or null. */
  public final @Nullable LinkedNode previousSibling() {
    return previous;
  }

  @Override
  public final List<LinkedNode> children() {
    return Nodes.siblingsFrom(firstChild(), LinkedNode.class);
  }

  /** {@inheritDoc} Collect them before you insert or remove any. */
  @Override
  public final Stream<LinkedNode> descendantsOrSelf() {
    return Stream.iterate(this, Objects::nonNull, this::nextWithin);
  }

  @Override
  public final int compareOrder(TreeNode other) {
    if (other instanceof LinkedNode that) {
      return Numbering.compare(this, that);
    }
    throw Nodes.differentTrees();
  }

  @Override
  public final Optional<Location> location() {
    return Optional.ofNullable(place);
  }

  /** Whether this node's tree can be edited. */
  public final boolean isMutable() {
    return rules.mutable();
  }

  /** Inserts a node as the sibling just before this one. */
  public final void addBefore(LinkedNode sibling) {
    LinkedEdits.insert(parentOfChild(), sibling, this);
  }

  /** Inserts a node as the sibling just after this one. */
  public final void addAfter(LinkedNode sibling) {
    LinkedEdits.insert(parentOfChild(), sibling, next);
  }

  /** Puts another node in the place of this child, which is {@linkplain #remove removed}. */
  public final void replaceWith(LinkedNode replacement) {
    LinkedEdits.replace(parentOfChild(), this, replacement);
  }

  /**
   * Takes this child or attribute from its parent, if it has one. An element takes along the
   * namespaces in scope. The root element of a document can only be replaced.
   */
  public final void remove() {
    rules.checkMutable();
    if (owner != null) {
      LinkedEdits.remove(owner, this);
    }
  }

  /** Whether the other is this very node. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(this);
  }

  @Override
  public String toString() {
    return Nodes.describe(this);
  }

  /** Refuses this node, without its attributes and children, if stricter rules forbid it. */
  void checkAgainst(LinkedRules stricter) {
    stricter.checkCharacters(value());
  }

  /** Visits this node and all under it, attributes too. */
  final void forEachInOrder(Consumer<LinkedNode> action) {
    for (LinkedNode node = this; node != null; node = nextWithin(node)) {
      action.accept(node);
      if (node instanceof LinkedElement element) {
        element.attributeList.forEach(action);
      }
    }
  }

  /** Notes that what was worked out about the tree no longer holds. */
  final void changed() {
    if (numbering != null) {
      numbering.expire();
    }
  }

  private @Nullable LinkedNode nextWithin(LinkedNode node) {
    LinkedNode found = node.firstChild();
    for (LinkedNode up = node; found == null && up != null && !equals(up); up = up.owner) {
      found = up.next;
    }
    return found;
  }

  private LinkedParent parentOfChild() {
    rules.checkMutable();
    if (owner == null || this instanceof LinkedAttribute) {
      throw new XmlException(
          XmlException.Kind.USAGE,
          this + " is no node's child, so it has no place among siblings.",
          "");
    }
    return owner;
  }
}
