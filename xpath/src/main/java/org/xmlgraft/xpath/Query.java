package org.xmlgraft.xpath;

import java.util.List;
import java.util.Optional;
import org.xmlgraft.xpath.eval.Bindings;
import org.xmlgraft.xpath.eval.Expression;
import org.xmlgraft.xpath.nodes.Forest;

/** An expression on a context. It tries variations, to find out why nothing was found. */
record Query(Expression expression, Bindings bindings, Forest forest) {
  Optional<String> missedDefaultNamespace(Object value) {
    return bindings.namespaces().containsKey("")
        ? Optional.empty()
        : expression.missedDefaultNamespace(value, forest, bindings);
  }

  /** Describes the longest start of the path that selects something. */
  Optional<String> longestStart() {
    for (String start : expression.starts()) {
      Object value = new Expression(start).evaluate(forest, bindings);
      if (value instanceof List<?> nodes && !nodes.isEmpty()) {
        return Optional.of(
            "Its longest start that matches is " + start + ", with " + new PathResult(value, null));
      }
    }
    return Optional.empty();
  }
}
