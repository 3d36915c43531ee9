package org.xmlgraft.xpath.eval;

import java.util.ArrayList;
import java.util.List;
import org.jaxen.Context;
import org.jaxen.JaxenException;
import org.jaxen.expr.Expr;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.xpath.nodes.PathNode;

/** Makes the parts of an expression that are not left to Jaxen. */
final class Terms {
  private Terms() {}

  static PathNode nodeOf(Context context) {
    return (PathNode) context.getNodeSet().get(0);
  }

  /**
   * Returns a path from the nodes of an expression, or from the context node if that is null.
   *
   * @param anyWillDo whether the path is only asked if it finds a node
   */
  static Term path(@Nullable Expr start, List<Step> steps, boolean anyWillDo) {
    return context -> {
      Object origins = start == null ? context.getNodeSet() : start.evaluate(context);
      return follow(Values.nodes(origins), steps, Evaluation.of(context), anyWillDo);
    };
  }

  /** Returns a path from the root. In a predicate it is followed only once for each tree. */
  static Term absolutePath(List<Step> steps, boolean anyWillDo) {
    Object identity = new Object();
    return context -> {
      Evaluation evaluation = Evaluation.of(context);
      PathNode root = nodeOf(context).root();
      return evaluation.remember(
          List.of(identity, root), () -> follow(List.of(root), steps, evaluation, anyWillDo));
    };
  }

  static Term filter(Expr source, Predicates predicates) {
    return context -> {
      Evaluation evaluation = Evaluation.of(context);
      List<PathNode> nodes = Values.nodes(source.evaluate(context));
      return predicates.applyPositional(predicates.applyPlain(nodes, evaluation), evaluation);
    };
  }

  static Term union(List<Expr> operands) {
    return context -> {
      List<PathNode> nodes = new ArrayList<>();
      for (Expr operand : operands) {
        nodes.addAll(Values.nodes(operand.evaluate(context)));
      }
      PathNode.sort(nodes);
      return nodes;
    };
  }

  /**
   * Returns {@code or} if the deciding value is true, and else {@code and}. XPath stops at the
   * operand that decides, while Jaxen 2.0.6 evaluates them all.
   */
  static Term logic(List<Expr> operands, boolean deciding) {
    return context -> {
      for (Expr operand : operands) {
        if (Values.isTrue(operand.evaluate(context)) == deciding) {
          return deciding;
        }
      }
      return !deciding;
    };
  }

  static List<Object> valuesOf(List<Expr> arguments, Context context) throws JaxenException {
    List<Object> values = new ArrayList<>(arguments.size());
    for (Expr argument : arguments) {
      values.add(argument.evaluate(context));
    }
    return values;
  }

  private static List<PathNode> follow(
      List<PathNode> origins, List<Step> steps, Evaluation evaluation, boolean anyWillDo) {
    List<PathNode> nodes = origins;
    for (int i = 0; i < steps.size() && !nodes.isEmpty(); i++) {
      nodes = steps.get(i).select(nodes, evaluation, anyWillDo && i == steps.size() - 1);
    }
    return nodes;
  }
}
