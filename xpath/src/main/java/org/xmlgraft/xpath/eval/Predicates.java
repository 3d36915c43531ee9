package org.xmlgraft.xpath.eval;

import java.util.ArrayList;
import java.util.List;
import org.jaxen.expr.Expr;
import org.jaxen.expr.NumberExpr;
import org.xmlgraft.xpath.nodes.PathNode;

/**
 * The predicates of a step, in two groups. The first can judge a node as soon as it is found, which
 * lets a search stop early.
 *
 * @param plain the leading ones, which do not depend on a node's position
 * @param positional the first that may depend on it, and all after that
 */
record Predicates(List<Expr> plain, List<Expr> positional) {
  boolean isEmpty() {
    return plain.isEmpty() && positional.isEmpty();
  }

  /** Returns how many nodes that pass the plain predicates the others have a use for. */
  int needed() {
    return !positional.isEmpty() && positional.get(0) instanceof NumberExpr position
        ? position.getNumber().intValue()
        : Integer.MAX_VALUE;
  }

  boolean passesPlain(PathNode node, Evaluation evaluation) {
    for (int i = 0; i < plain.size(); i++) {
      if (!Values.isTrue(evaluation.valueAt(plain.get(i), node, 1, 1))) {
        return false;
      }
    }
    return true;
  }

  List<PathNode> applyPlain(List<PathNode> nodes, Evaluation evaluation) {
    return filter(nodes, plain, evaluation);
  }

  List<PathNode> applyPositional(List<PathNode> nodes, Evaluation evaluation) {
    return filter(nodes, positional, evaluation);
  }

  private static List<PathNode> filter(
      List<PathNode> nodes, List<Expr> predicates, Evaluation evaluation) {
    List<PathNode> left = nodes;
    for (int p = 0; p < predicates.size() && !left.isEmpty(); p++) {
      List<PathNode> passed = new ArrayList<>();
      for (int i = 0; i < left.size(); i++) {
        Object value = evaluation.valueAt(predicates.get(p), left.get(i), i + 1, left.size());
        if (value instanceof Double position ? position == i + 1 : Values.isTrue(value)) {
          passed.add(left.get(i));
        }
      }
      left = passed;
    }
    return left;
  }
}
