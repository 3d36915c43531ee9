package org.xmlgraft.xpath.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jaxen.Context;
import org.jaxen.ContextSupport;
import org.jaxen.JaxenException;
import org.jaxen.JaxenRuntimeException;
import org.jaxen.expr.Expr;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.xpath.nodes.Forest;
import org.xmlgraft.xpath.nodes.PathNode;

/** The state of one evaluation. Jaxen carries it from one part of the expression to the next. */
@SuppressWarnings("serial") // Only Jaxen's superclass is meant to be serialized.
final class Evaluation extends ContextSupport {
  final Forest forest;
  final Bindings bindings;

  /** If not null, this decides what element names without a prefix match. */
  final @Nullable BareNames bareNames;

  private @Nullable Map<Object, Object> remembered;

  Evaluation(Forest forest, Bindings bindings, @Nullable BareNames bareNames) {
    super(null, null, null, PathNavigator.INSTANCE);
    this.forest = forest;
    this.bindings = bindings;
    this.bareNames = bareNames;
  }

  static Evaluation of(Context context) {
    return (Evaluation) context.getContextSupport();
  }

  static Object valueOf(Expr expression, Context context) {
    try {
      return expression.evaluate(context);
    } catch (JaxenException e) {
      throw new JaxenRuntimeException(e.getMessage());
    }
  }

  Object valueAt(Expr expression, PathNode node, int position, int size) {
    Context context = new Context(this);
    context.setNodeSet(List.of(node));
    context.setPosition(position);
    context.setSize(size);
    return valueOf(expression, context);
  }

  /** Works out once what is the same for every context node. The supplier may come back here. */
  @SuppressWarnings("unchecked") // Each kind of key has one kind of value.
  <T> T remember(Object key, Supplier<T> supplier) {
    Map<Object, Object> values = remembered != null ? remembered : new HashMap<>();
    remembered = values;
    Object value = values.get(key);
    if (value == null) {
      value = supplier.get();
      values.put(key, value);
    }
    return (T) value;
  }

  Object variable(String name) {
    return remember(name, () -> admit(Objects.requireNonNull(bindings.variables().get(name))));
  }

  Object call(String name, List<?> arguments) {
    return admit(Objects.requireNonNull(bindings.functions().get(name)).apply(arguments));
  }

  /** Turns a user's value, which is normalized already but for its nodes, into one of XPath's. */
  private Object admit(Object value) {
    if (!(value instanceof List<?> originals)) {
      return value;
    }
    List<PathNode> nodes = new ArrayList<>();
    originals.forEach(original -> nodes.add(forest.nodeOf(original)));
    PathNode.sort(nodes);
    return nodes;
  }
}
