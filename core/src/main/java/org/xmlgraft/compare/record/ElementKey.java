package org.xmlgraft.compare.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.xmlgraft.internal.PathPattern;

/** Works out the key by which {@code CompareOptions.withKey} pairs an element. */
final class ElementKey {
  private ElementKey() {}

  /** Returns the key, which is empty if the element has none. */
  static String of(Recording nodes, int element, Settings.Key key, Map<String, String> prefixes) {
    List<Optional<String>> values = new ArrayList<>(key.parts().size());
    for (PathPattern part : key.parts()) {
      Optional<RecordedNode> node = Optional.of(new RecordedNode(nodes, element));
      for (PathPattern.Step step : part.steps()) {
        node = node.flatMap(parent -> follow(parent, step, prefixes));
      }
      values.add(node.map(RecordedNode::value));
    }
    return Objects.requireNonNull(key.rule().keyOf(values), "The KeyRule returned null");
  }

  private static Optional<RecordedNode> follow(
      RecordedNode parent, PathPattern.Step step, Map<String, String> prefixes) {
    return parent
        .select(step, prefixes)
        .filter(child -> step.admits(child, prefixes))
        .skip(Math.max(step.position() - 1, 0))
        .findFirst()
        .filter(child -> !child.nodes().isDropped(child.node()));
  }
}
