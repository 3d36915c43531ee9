package org.xmlgraft.model;

import java.util.List;

/**
 * What a {@link TreeBuilder} needs from its model to build a fragment. The nodes are first built in
 * a temporary holder, so that a failure leaves the user's tree as it was.
 *
 * @param <P> the model's type for nodes that have children
 * @since 0.2.0
 */
public interface FragmentSupport<P> {
  /** Makes an empty holder, such as an element, without troubling the user's factory. */
  P newHolder();

  /** Detaches all children from the holder, and returns them in order. */
  List<?> takeChildren(P holder);

  /** Appends one of those nodes to the user's node, with the model's own checks. */
  void append(P host, Object node);

  /** Takes an appended node out again, because a later one was refused. */
  void remove(P host, Object node);
}
