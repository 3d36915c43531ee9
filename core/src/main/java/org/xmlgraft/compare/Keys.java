package org.xmlgraft.compare;

import java.util.List;
import java.util.Optional;

/** The built-in key rule. Serialized options name this class and its method, so keep both names. */
final class Keys {
  /** Tells elements apart by any part. One that has no part has no key. */
  static final KeyRule ALL_PARTS = Keys::join;

  private Keys() {}

  private static String join(List<Optional<String>> parts) {
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).isPresent()) {
        // No XML text has U+0000, so the parts cannot run into each other.
        joined.append(i).append('\0').append(parts.get(i).orElseThrow()).append('\0');
      }
    }
    return joined.toString();
  }
}
