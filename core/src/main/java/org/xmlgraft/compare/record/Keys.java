package org.xmlgraft.compare.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.KeyRule;
import org.xmlgraft.event.Name;
import org.xmlgraft.internal.PathPattern;

/** Works out the key by which {@code CompareOptions.withKey} pairs an element. */
public final class Keys {
  /** Tells elements apart by any part. One that has no part has no key. */
  public static final KeyRule ALL_PARTS = Keys::join;

  private static final int ABSENT = -1;

  private Keys() {}

  /** Returns the key, which is empty if the element has none. */
  static String of(Recording nodes, int element, Settings.Key key, Map<String, String> prefixes) {
    List<Optional<String>> values = new ArrayList<>(key.parts().size());
    for (PathPattern part : key.parts()) {
      int node = element;
      for (PathPattern.Step step : part.steps()) {
        node = node == ABSENT ? ABSENT : follow(nodes, node, step, prefixes);
      }
      values.add(node == ABSENT ? Optional.empty() : Optional.of(textOf(nodes, node)));
    }
    return Objects.requireNonNull(key.rule().keyOf(values), "The KeyRule returned null");
  }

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

  private static int follow(
      Recording nodes, int parent, PathPattern.Step step, Map<String, String> prefixes) {
    int position = 0;
    for (int node = parent + 1; node < nodes.end(parent); node = nodes.end(node)) {
      Name name = nodes.name(node);
      if (step.matches(
              Recorder.stepKindOf(nodes.kind(node)), name.uri(), name.qualifiedName(), prefixes)
          && ++position >= step.position()) {
        return nodes.isDropped(node) ? ABSENT : node;
      }
    }
    return ABSENT;
  }

  private static String textOf(Recording nodes, int node) {
    if (nodes.kind(node) != Aspect.ELEMENT) {
      return nodes.value(node);
    }
    StringBuilder text = new StringBuilder();
    for (int inner = node + 1; inner < nodes.end(node); inner++) {
      if (nodes.kind(inner) == Aspect.TEXT && !nodes.isDropped(inner)) {
        text.append(nodes.value(inner));
      }
    }
    return text.toString();
  }
}
