package org.xmlgraft.source;

import org.jspecify.annotations.Nullable;

/** The documents of one input, one after another. */
@FunctionalInterface
public interface Documents extends AutoCloseable {
  /** Skips what is left of the last document, and returns the next, or null if there is none. */
  @Nullable Producer next();

  /** Closes the input. */
  @Override
  default void close() {}
}
