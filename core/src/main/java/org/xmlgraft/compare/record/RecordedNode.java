package org.xmlgraft.compare.record;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.event.Name;
import org.xmlgraft.internal.PathNode;
import org.xmlgraft.internal.PathPattern;

/** A node of a recording, as paths and their predicates see it. */
record RecordedNode(Recording nodes, int node) implements PathNode {
  @Override
  public Stream<String> valuesAt(List<PathPattern.Step> path, Map<String, String> prefixes) {
    Stream<RecordedNode> found = Stream.of(this);
    for (PathPattern.Step step : path) {
      found = found.flatMap(parent -> parent.select(step, prefixes));
    }
    return found.map(RecordedNode::value);
  }

  /** Returns the attributes or children that pass a step's test of kind and name. */
  Stream<RecordedNode> select(PathPattern.Step step, Map<String, String> prefixes) {
    return IntStream.iterate(node + 1, inner -> inner < nodes.end(node), nodes::end)
        .filter(inner -> passes(inner, step, prefixes))
        .mapToObj(inner -> new RecordedNode(nodes, inner));
  }

  /** Returns the value, which for an element is all the text in it. */
  String value() {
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

  private boolean passes(int inner, PathPattern.Step step, Map<String, String> prefixes) {
    Name name = nodes.name(inner);
    return step.matches(
        Recorder.stepKindOf(nodes.kind(inner)), name.uri(), name.qualifiedName(), prefixes);
  }
}
