package org.xmlgraft.xpath.eval;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jaxen.Context;
import org.jaxen.JaxenException;
import org.jaxen.expr.Expr;
import org.xmlgraft.xpath.nodes.PathNode;

/**
 * One of the six comparisons. Jaxen's own try every pair of two lists of nodes, and swap the sides
 * of {@code nodes < boolean}.
 */
@SuppressWarnings("serial") // Only Jaxen's own parts are meant to be serialized.
record Comparison(Expr left, Relation relation, Expr right) implements Term {
  enum Relation {
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST;

    static Relation written(String operator) {
      return values()[List.of("=", "!=", "<", "<=", ">", ">=").indexOf(operator)];
    }

    boolean holds(double a, double b) {
      return switch (this) {
        case EQUAL -> a == b;
        case UNEQUAL -> a != b;
        case LESS -> a < b;
        case AT_MOST -> a <= b;
        case GREATER -> a > b;
        case AT_LEAST -> a >= b;
      };
    }

    boolean isOrder() {
      return this != EQUAL && this != UNEQUAL;
    }
  }

  @Override
  public Boolean evaluate(Context context) throws JaxenException {
    Object a = left.evaluate(context);
    Object b = right.evaluate(context);
    if (a instanceof List<?> first && b instanceof List<?> second) {
      return holdsForSomePair(Values.nodes(first), Values.nodes(second));
    }
    if (a instanceof List<?> nodes) {
      return b instanceof Boolean ? holds(!nodes.isEmpty(), b) : holdsForSome(nodes, b, true);
    }
    if (b instanceof List<?> nodes) {
      return a instanceof Boolean ? holds(a, !nodes.isEmpty()) : holdsForSome(nodes, a, false);
    }
    return holds(a, b);
  }

  private boolean holds(Object a, Object b) {
    if (!relation.isOrder()) {
      if (a instanceof String first && b instanceof String second) {
        return first.equals(second) == (relation == Relation.EQUAL);
      }
      if (a instanceof Boolean || b instanceof Boolean) {
        return (Values.isTrue(a) == Values.isTrue(b)) == (relation == Relation.EQUAL);
      }
    }
    return relation.holds(Values.number(a), Values.number(b));
  }

  private boolean holdsForSome(List<?> nodes, Object other, boolean areLeft) {
    for (PathNode node : Values.nodes(nodes)) {
      if (areLeft ? holds(node.value(), other) : holds(other, node.value())) {
        return true;
      }
    }
    return false;
  }

  private boolean holdsForSomePair(List<PathNode> first, List<PathNode> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return false;
    }
    if (relation.isOrder()) {
      boolean isAscending = relation == Relation.LESS || relation == Relation.AT_MOST;
      return relation.holds(extreme(first, !isAscending), extreme(second, isAscending));
    }
    boolean isFirstShorter = first.size() < second.size();
    Set<String> values = new HashSet<>();
    (isFirstShorter ? first : second).forEach(node -> values.add(node.value()));
    for (PathNode node : isFirstShorter ? second : first) {
      boolean isAmong = values.contains(node.value());
      if (relation == Relation.EQUAL ? isAmong : !isAmong || values.size() > 1) {
        return true;
      }
    }
    return false;
  }

  /** Returns the greatest or least of the values that are numbers, or NaN if none is. */
  private static double extreme(List<PathNode> nodes, boolean isGreatest) {
    double extreme = Double.NaN;
    for (PathNode node : nodes) {
      double number = Values.number(node.value());
      if (Double.isNaN(extreme) || (isGreatest ? number > extreme : number < extreme)) {
        extreme = number;
      }
    }
    return extreme;
  }
}
