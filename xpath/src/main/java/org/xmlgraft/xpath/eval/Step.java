package org.xmlgraft.xpath.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.xmlgraft.xpath.nodes.Axis;
import org.xmlgraft.xpath.nodes.PathNode;

/**
 * One step of a path. Both the nodes that it takes and those that it returns are in document order.
 */
record Step(Axis axis, NodeTest test, Predicates predicates) {
  Step {
    if (axis == Axis.ATTRIBUTE && test.localName() != null) {
      axis = Axis.NAMED_ATTRIBUTE;
    }
  }

  /** Adds a step to a path, and merges it with a {@code //} before it where that saves work. */
  static void append(List<Step> steps, Step step) {
    int last = steps.size() - 1;
    Step before = last < 0 ? null : steps.get(last);
    if (before != null
        && before.axis == Axis.DESCENDANT_OR_SELF
        && before.test.equals(NodeTest.ANY)
        && before.predicates.isEmpty()) {
      if (step.axis == Axis.CHILD && step.predicates.positional().isEmpty()) {
        steps.set(last, new Step(Axis.DESCENDANT, step.test, step.predicates));
        return;
      }
      if (step.axis == Axis.CHILD || step.axis.isOfAttributes()) {
        steps.set(last, new Step(before.axis, NodeTest.PARENTS, before.predicates));
      }
    }
    steps.add(step);
  }

  /**
   * Returns the nodes that the step leads to.
   *
   * @param anyWillDo whether the caller only asks if there is a node, so that the rest may be left
   */
  List<PathNode> select(List<PathNode> origins, Evaluation evaluation, boolean anyWillDo) {
    if (origins.size() == 1) {
      return selectFrom(origins.get(0), evaluation, anyWillDo);
    }
    List<PathNode> found;
    if (predicates.positional().isEmpty()) {
      found = predicates.applyPlain(searchOnce(origins, evaluation), evaluation);
    } else {
      found = new ArrayList<>();
      for (PathNode origin : origins) {
        found.addAll(selectFrom(origin, evaluation, false));
      }
    }
    if (!axis.isOfAttributes() && axis != Axis.SELF) {
      PathNode.sort(found);
    }
    return found;
  }

  private List<PathNode> selectFrom(PathNode origin, Evaluation evaluation, boolean anyWillDo) {
    String uri = test.uri(evaluation);
    boolean isOneEnough =
        axis == Axis.NAMED_ATTRIBUTE || (anyWillDo && predicates.positional().isEmpty());
    int needed = isOneEnough ? 1 : predicates.needed();
    List<PathNode> candidates = new ArrayList<>(2);
    axis.walk(
        origin,
        node -> {
          if (test.matches(node, uri, evaluation) && predicates.passesPlain(node, evaluation)) {
            candidates.add(node);
          }
          return candidates.size() < needed;
        });
    List<PathNode> found = predicates.applyPositional(candidates, evaluation);
    if (axis.isReverse()) {
      Collections.reverse(found);
    }
    return found;
  }

  /**
   * Searches from many origins without passing any node twice. If they are taken in the direction
   * of the axis, a search that meets a node of an earlier one has nothing new ahead of it.
   */
  private List<PathNode> searchOnce(List<PathNode> origins, Evaluation evaluation) {
    String uri = test.uri(evaluation);
    long pass = evaluation.forest.newPass();
    List<PathNode> found = new ArrayList<>();
    Predicate<PathNode> visitor =
        node -> {
          boolean isNew = node.visit(pass);
          if (isNew && test.matches(node, uri, evaluation)) {
            found.add(node);
          }
          return isNew;
        };
    for (int i = 0, last = origins.size() - 1; i <= last; i++) {
      axis.walk(origins.get(axis.isReverse() ? last - i : i), visitor);
    }
    return found;
  }
}
