package org.xmlgraft.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;

/**
 * Reads single nodes of any model, for code that navigates a tree by itself, as XPath does. Each
 * method is described at the {@link TreeWalker} method of the same name. Nothing is checked or
 * repaired.
 *
 * @param <N> a type that all the model's nodes have
 * @since 0.2.0
 */
@SuppressWarnings("exports")
public final class TreeAccess<N> {
  private static final StreamContext NO_LISTENERS = StreamContext.defaults();

  private final TreeWalker<N> walker;

  /** Gives access to the trees that this walker reads. */
  public TreeAccess(TreeWalker<N> walker) {
    this.walker = walker;
  }

  /** Returns the object as a node, or null if it is not one of this model's. */
  public @Nullable N asNode(Object candidate) {
    return walker.asNode(candidate);
  }

  /** Whether the node is a document. */
  public boolean isDocument(N node) {
    return walker.isDocument(node);
  }

  /** Whether the node is an element. */
  public boolean isElement(N node) {
    return walker.isElement(node);
  }

  /** Whether the node is an entity reference whose children count in its place. */
  public boolean isExpandedEntity(N node) {
    return walker.isExpandedEntity(node);
  }

  /** Returns the node that this one, which may be an attribute, belongs to, or null. */
  public @Nullable N parentOf(N node) {
    return walker.parentOf(node);
  }

  /** Returns the child at this index, given the one before it, or null past the last one. */
  public @Nullable N childOf(N parent, int index, @Nullable N previous) {
    return walker.childOf(parent, index, previous);
  }

  /** Returns the name of an element. */
  public Name nameOf(N element) {
    return walker.nameOf(element);
  }

  /**
   * Returns the URI of each prefix that an element declares or implies. It is empty to undeclare.
   */
  public Map<String, String> bindingsOf(N element) {
    return Ancestry.bindingsOf(walker, element);
  }

  /** Sends an element's attributes, and may leave its namespace declarations out. */
  public void sendAttributesAlone(N element, Receiver out) {
    walker.sendAttributesAlone(element, out);
  }

  /** Returns the objects of the attributes in the order in which they are sent, or none. */
  public List<? extends N> attributesOf(N element) {
    return walker.attributesOf(element);
  }

  /** Sends a node that is neither a document, an element, an attribute nor an expanded entity. */
  public void sendLeaf(N node, Receiver out) {
    walker.sendLeaf(node, out, NO_LISTENERS);
  }
}
