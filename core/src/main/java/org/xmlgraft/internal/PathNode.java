package org.xmlgraft.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a {@link PathPredicate} needs to know about an element. */
@FunctionalInterface
public interface PathNode {
  /**
   * Returns the values of the nodes that some steps lead to. That of an element is all its text.
   */
  Stream<String> valuesAt(List<PathPattern.Step> path, Map<String, String> prefixes);
}
