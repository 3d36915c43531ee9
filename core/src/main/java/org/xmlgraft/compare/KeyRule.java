package org.xmlgraft.compare;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** Your own rule for which elements belong together: those to which it gives the same key. */
@FunctionalInterface
public interface KeyRule extends Serializable {
  /**
   * Returns an element's key, or the empty string to have it paired as if it had none.
   *
   * @param parts the value at each of the key's paths, where the element has one
   */
  String keyOf(List<Optional<String>> parts);
}
