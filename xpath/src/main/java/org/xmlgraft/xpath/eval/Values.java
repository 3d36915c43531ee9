package org.xmlgraft.xpath.eval;

import java.math.BigDecimal;
import java.util.List;
import org.jaxen.JaxenRuntimeException;
import org.jaxen.function.BooleanFunction;
import org.jaxen.function.NumberFunction;
import org.xmlgraft.xpath.nodes.PathNode;

/**
 * Converts XPath's values. As in Jaxen, each is a {@code String}, a {@code Double}, a {@code
 * Boolean} or a list of nodes. Such a list is in document order, and nobody changes it.
 */
public final class Values {
  private Values() {}

  /** Does as XPath's {@code string()}. */
  public static String string(Object value) {
    if (value instanceof String || value instanceof Boolean) {
      return value.toString();
    }
    if (value instanceof Double number) {
      // Jaxen's stops after 32 decimal places.
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : number.toString();
    }
    if (value instanceof PathNode node) {
      return node.value();
    }
    List<PathNode> nodes = nodes(value);
    return nodes.isEmpty() ? "" : nodes.get(0).value();
  }

  /** Does as XPath's {@code number()}. */
  public static double number(Object value) {
    return NumberFunction.evaluate(value, PathNavigator.INSTANCE);
  }

  /** Does as XPath's {@code boolean()}. */
  public static boolean isTrue(Object value) {
    return value instanceof Boolean truth
        ? truth
        : BooleanFunction.evaluate(value, PathNavigator.INSTANCE);
  }

  /** Returns a value that must be a list of nodes. */
  @SuppressWarnings("unchecked") // No other list is a value.
  public static List<PathNode> nodes(Object value) {
    // Testing for these classes is quicker than testing for the interface.
    if (value instanceof String || value instanceof Double || value instanceof Boolean) {
      throw new JaxenRuntimeException("It uses " + describe(value) + " where nodes are needed");
    }
    return (List<PathNode>) value;
  }

  /** Names a value other than nodes, as in {@code the number 3}. */
  public static String describe(Object value) {
    if (value instanceof String text) {
      return "the string \"" + text + '"';
    }
    return (value instanceof Boolean ? "the boolean " : "the number ") + string(value);
  }
}
