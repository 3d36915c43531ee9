package org.xmlgraft.xpath.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jaxen.JaxenException;
import org.jaxen.expr.BinaryExpr;
import org.jaxen.expr.DefaultXPathFactory;
import org.jaxen.expr.EqualityExpr;
import org.jaxen.expr.Expr;
import org.jaxen.expr.FilterExpr;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.LogicalExpr;
import org.jaxen.expr.NameStep;
import org.jaxen.expr.PathExpr;
import org.jaxen.expr.Predicate;
import org.jaxen.expr.RelationalExpr;
import org.jaxen.expr.UnaryExpr;
import org.jaxen.expr.UnionExpr;
import org.jaxen.expr.VariableReferenceExpr;
import org.jaxen.expr.XPathFactory;
import org.jaxen.saxpath.Operator;
import org.xmlgraft.xpath.nodes.Axis;

/** Puts our {@link Terms} into the tree that Jaxen parsed, and notes the names that it uses. */
final class Compiler {
  private static final XPathFactory JAXEN = new DefaultXPathFactory();

  final Set<String> prefixes = new LinkedHashSet<>();
  final Set<String> variables = new LinkedHashSet<>();
  final Set<String> usersFunctions = new LinkedHashSet<>();

  private final ExpressionText text;
  private final Map<String, Integer> callsSoFar = new HashMap<>();
  private boolean usesPosition;

  Compiler(ExpressionText text) {
    this.text = text;
  }

  /** Compiles a part. If only its truth is wanted, a path may stop at its first node. */
  Expr compile(Expr parsed, boolean isCondition) throws JaxenException {
    if (parsed instanceof LocationPath path) {
      return path.isAbsolute()
          ? Terms.absolutePath(stepsOf(path), isCondition)
          : Terms.path(null, stepsOf(path), isCondition);
    } else if (parsed instanceof PathExpr path) {
      Expr start = compile(path.getFilterExpr(), false);
      return Terms.path(start, stepsOf(path.getLocationPath()), isCondition);
    } else if (parsed instanceof FilterExpr filter) {
      return Terms.filter(compile(filter.getExpr(), false), predicatesOf(filter.getPredicates()));
    } else if (parsed instanceof BinaryExpr operation) {
      return operation(operation, isCondition);
    } else if (parsed instanceof UnaryExpr negation) {
      return JAXEN.createUnaryExpr(compile(negation.getExpr(), false), Operator.NEGATIVE);
    } else if (parsed instanceof FunctionCallExpr call) {
      return call(call);
    } else if (parsed instanceof VariableReferenceExpr variable) {
      String name = written(variable.getPrefix(), variable.getVariableName());
      variables.add(name);
      return (Term) context -> Evaluation.of(context).variable(name);
    }
    return parsed;
  }

  private Expr operation(BinaryExpr parsed, boolean isCondition) throws JaxenException {
    if (parsed instanceof UnionExpr) {
      return Terms.union(operandsOf(parsed, isCondition));
    }
    String operator = parsed.getOperator();
    if (parsed instanceof LogicalExpr) {
      return Terms.logic(operandsOf(parsed, true), operator.equals("or"));
    }
    Expr left = compile(parsed.getLHS(), false);
    Expr right = compile(parsed.getRHS(), false);
    return switch (operator) {
      case "+" -> JAXEN.createAdditiveExpr(left, right, Operator.ADD);
      case "-" -> JAXEN.createAdditiveExpr(left, right, Operator.SUBTRACT);
      case "*" -> JAXEN.createMultiplicativeExpr(left, right, Operator.MULTIPLY);
      case "div" -> JAXEN.createMultiplicativeExpr(left, right, Operator.DIV);
      case "mod" -> JAXEN.createMultiplicativeExpr(left, right, Operator.MOD);
      default -> new Comparison(left, Comparison.Relation.written(operator), right);
    };
  }

  /** Takes a chain such as {@code a | b | c} apart in a loop, since generated ones can be long. */
  private List<Expr> operandsOf(BinaryExpr chain, boolean areConditions) throws JaxenException {
    Deque<Expr> parsed = new ArrayDeque<>();
    Expr rest = chain;
    while (rest instanceof BinaryExpr link && link.getOperator().equals(chain.getOperator())) {
      parsed.push(link.getRHS());
      rest = link.getLHS();
    }
    parsed.push(rest);
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : parsed) {
      operands.add(compile(operand, areConditions));
    }
    return operands;
  }

  private Term call(FunctionCallExpr call) throws JaxenException {
    String name = written(call.getPrefix(), call.getFunctionName());
    int occurrence = callsSoFar.merge(name, 1, Integer::sum) - 1;
    List<Expr> arguments = new ArrayList<>();
    for (Object argument : call.getParameters()) {
      arguments.add(compile((Expr) argument, name.equals("not") || name.equals("boolean")));
    }
    CoreFunction function = CoreFunction.named(name);
    if (function == null) {
      usersFunctions.add(name);
      return context -> Evaluation.of(context).call(name, Terms.valuesOf(arguments, context));
    }
    if (arguments.size() < function.fewest() || arguments.size() > function.most()) {
      throw text.faultAt(
          text.indexOf(name, "(", occurrence),
          name + "() takes " + function.arity() + ", but is given " + arguments.size(),
          "");
    }
    usesPosition |= name.equals("position") || name.equals("last");
    return context -> function.body().call(context, Terms.valuesOf(arguments, context));
  }

  private List<Step> stepsOf(LocationPath path) throws JaxenException {
    // Jaxen's parser lets a path end in a slash after a variable, a call or a parenthesis.
    if (path.getSteps().isEmpty() && !path.isAbsolute()) {
      throw text.faultAt(text.text().length(), "A step must follow the slash", "");
    }
    List<Step> steps = new ArrayList<>();
    for (Object item : path.getSteps()) {
      org.jaxen.expr.Step step = (org.jaxen.expr.Step) item;
      if (step instanceof NameStep named && !named.getPrefix().isEmpty()) {
        notePrefixOf(named);
      }
      String axisName = org.jaxen.saxpath.Axis.lookup(step.getAxis());
      Axis axis = Axis.valueOf(axisName.toUpperCase(Locale.ROOT).replace('-', '_'));
      Step.append(
          steps, new Step(axis, NodeTest.of(step, axis), predicatesOf(step.getPredicates())));
    }
    return steps;
  }

  private void notePrefixOf(NameStep step) {
    String prefix = step.getPrefix();
    if (step.getLocalName() == null) {
      throw text.faultAt(text.indexOf(prefix, ":", 0), "A name must follow " + prefix + ':', "");
    }
    prefixes.add(prefix);
  }

  private Predicates predicatesOf(List<?> parsed) throws JaxenException {
    boolean outerUsesPosition = usesPosition;
    Predicates predicates = new Predicates(new ArrayList<>(), new ArrayList<>());
    for (Object item : parsed) {
      Expr predicate = ((Predicate) item).getExpr();
      usesPosition = false;
      Expr compiled = compile(predicate, true);
      boolean isPlain =
          predicates.positional().isEmpty() && !usesPosition && !mayBeNumber(predicate);
      (isPlain ? predicates.plain() : predicates.positional()).add(compiled);
    }
    usesPosition = outerUsesPosition;
    return predicates;
  }

  private static boolean mayBeNumber(Expr parsed) {
    if (parsed instanceof FunctionCallExpr call) {
      String name = written(call.getPrefix(), call.getFunctionName());
      return CoreFunction.named(name) == null || CoreFunction.returnsNumber(name);
    }
    return !(isPath(parsed)
        || parsed instanceof UnionExpr
        || parsed instanceof EqualityExpr
        || parsed instanceof RelationalExpr
        || parsed instanceof LogicalExpr);
  }

  static boolean isPath(Expr parsed) {
    return parsed instanceof LocationPath
        || parsed instanceof PathExpr
        || parsed instanceof FilterExpr;
  }

  private static String written(String prefix, String localName) {
    return prefix.isEmpty() ? localName : prefix + ':' + localName;
  }
}
