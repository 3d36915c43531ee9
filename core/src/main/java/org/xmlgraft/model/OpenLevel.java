package org.xmlgraft.model;

import org.jspecify.annotations.Nullable;

/** One depth of a builder's stack of open elements. It is reused for element after element. */
final class OpenLevel<P, E> {
  final @Nullable OpenLevel<P, E> outer;
  @Nullable OpenLevel<P, E> inner;

  /** The node that holds the element. Null for the top of an element target. */
  @Nullable P holder;

  /** Null if the user's factory left it out. */
  @Nullable E element;

  OpenLevel(@Nullable OpenLevel<P, E> outer) {
    this.outer = outer;
  }

  OpenLevel<P, E> inner() {
    if (inner == null) {
      inner = new OpenLevel<>(this);
    }
    return inner;
  }
}
