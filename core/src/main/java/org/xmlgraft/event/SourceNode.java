package org.xmlgraft.event;

import org.jspecify.annotations.Nullable;

/**
 * A node of the tree that a stream is being sent from.
 *
 * @see StreamContext#sourceNodes
 * @since 0.2.0
 */
@SuppressWarnings("exports")
public interface SourceNode {
  /** Returns the model's own object. */
  Object node();

  /** Returns what kind of node it is. */
  NodeKind kind();

  /** Returns the name of an element, or null for any other node. */
  @Nullable Name name();

  /**
   * Returns the model's own object for an attribute of this element, or null if it has none of that
   * name or the model has no such objects. The name is matched by its URI and local name, or else
   * as it is written.
   */
  @Nullable Object attribute(Name name);
}
