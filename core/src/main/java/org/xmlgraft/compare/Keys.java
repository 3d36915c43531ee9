package org.xmlgraft.compare;

import java.util.Map;
import org.xmlgraft.event.Name;
import org.xmlgraft.internal.PathPattern;

/** Works out the key of a recorded element. */
final class Keys {
  private static final int ABSENT = -1;

  private Keys() {}

  /** Returns the key, which is empty if the element has no part of it. */
  static String of(Recording nodes, int element, Settings.Key key, Map<String, String> prefixes) {
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < key.parts().size(); i++) {
      int node = element;
      for (PathPattern.Step step : key.parts().get(i).steps()) {
        node = node == ABSENT ? ABSENT : follow(nodes, node, step, prefixes);
      }
      if (node != ABSENT) {
        // No XML text has U+0000, so the parts cannot run into each other.
        joined.append(i).append('\0').append(textOf(nodes, node)).append('\0');
      }
    }
    return joined.toString();
  }

  private static int follow(
      Recording nodes, int parent, PathPattern.Step step, Map<String, String> prefixes) {
    int position = 0;
    for (int node = parent + 1; node < nodes.end(parent); node = nodes.end(node)) {
      Name name = nodes.name(node);
      if (step.matches(nodes.kind(node).stepKind(), name.uri(), name.qualifiedName(), prefixes)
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
