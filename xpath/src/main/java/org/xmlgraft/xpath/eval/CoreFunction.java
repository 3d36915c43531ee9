package org.xmlgraft.xpath.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.jaxen.Context;
import org.jaxen.Function;
import org.jaxen.UnresolvableException;
import org.jaxen.XPathFunctionContext;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.xpath.nodes.Ids;
import org.xmlgraft.xpath.nodes.PathNode;

/**
 * A function of XPath 1.0. Jaxen's extensions are left out, since {@code document()} opens files.
 *
 * @param fewest the least number of arguments
 * @param most the greatest number of arguments
 * @param body Jaxen's implementation, unless that is wrong
 */
record CoreFunction(int fewest, int most, Function body) {
  private static final XPathFunctionContext JAXENS = new XPathFunctionContext(false);

  /** Returns the function, or null if XPath has none of this name. */
  static @Nullable CoreFunction named(String name) {
    return switch (name) {
      case "last", "position", "true", "false" -> jaxens(name, 0, 0);
      case "local-name", "namespace-uri", "name", "string-length" -> jaxens(name, 0, 1);
      case "normalize-space", "number" -> jaxens(name, 0, 1);
      case "count", "boolean", "not", "lang", "sum", "floor", "ceiling" -> jaxens(name, 1, 1);
      case "starts-with", "contains", "substring-before", "substring-after" -> jaxens(name, 2, 2);
      case "translate" -> jaxens(name, 3, 3);
      case "string" -> new CoreFunction(0, 1, CoreFunction::joinStrings);
      case "concat" -> new CoreFunction(2, Integer.MAX_VALUE, CoreFunction::joinStrings);
      case "id" -> new CoreFunction(1, 1, (context, values) -> id(context, values.get(0)));
      case "round" -> new CoreFunction(1, 1, (context, values) -> round(values.get(0)));
      case "substring" -> new CoreFunction(2, 3, (context, values) -> substring(values));
      default -> null;
    };
  }

  static boolean returnsNumber(String name) {
    return switch (name) {
      case "last", "position", "count", "string-length", "number", "sum" -> true;
      case "floor", "ceiling", "round" -> true;
      default -> false;
    };
  }

  /** Says how many arguments the function takes, as in "2 or 3 arguments". */
  String arity() {
    String count =
        most == fewest
            ? Integer.toString(most)
            : fewest + " or " + (most == Integer.MAX_VALUE ? "more" : most);
    return count + (most == 1 ? " argument" : " arguments");
  }

  private static CoreFunction jaxens(String name, int fewest, int most) {
    try {
      return new CoreFunction(fewest, most, JAXENS.getFunction(null, null, name));
    } catch (UnresolvableException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Jaxen's would drop digits of small numbers. With no values, it takes the context node. */
  private static String joinStrings(Context context, List<?> values) {
    if (values.size() < 2) {
      return Values.string(values.isEmpty() ? Terms.nodeOf(context) : values.get(0));
    }
    StringBuilder text = new StringBuilder();
    values.forEach(value -> text.append(Values.string(value)));
    return text.toString();
  }

  /** Jaxen's does not put the elements in document order. */
  private static List<PathNode> id(Context context, Object value) {
    PathNode root = Terms.nodeOf(context).root();
    Map<String, PathNode> elements = Evaluation.of(context).remember(root, () -> Ids.in(root));
    List<PathNode> found = new ArrayList<>();
    for (Object item : value instanceof List<?> nodes ? nodes : List.of(value)) {
      StringTokenizer ids = new StringTokenizer(Values.string(item), " \t\n\r");
      while (ids.hasMoreTokens()) {
        PathNode element = elements.get(ids.nextToken());
        if (element != null) {
          found.add(element);
        }
      }
    }
    PathNode.sort(found);
    return found;
  }

  /** Jaxen's cuts numbers down to the range of a {@code long}. */
  private static double round(Object value) {
    double number = Values.number(value);
    double floor = Math.floor(number);
    return Math.copySign(number - floor >= 0.5 ? floor + 1 : floor, number);
  }

  /** Jaxen's takes any character from U+E000 on for half of a surrogate pair. */
  private static String substring(List<?> values) {
    String text = Values.string(values.get(0));
    double first = round(values.get(1));
    double end = values.size() > 2 ? first + round(values.get(2)) : Double.POSITIVE_INFINITY;
    double from = Math.max(first, 1);
    double to = Math.min(end, text.codePointCount(0, text.length()) + 1);
    if (from < to) { // Never so with NaN.
      int start = text.offsetByCodePoints(0, (int) from - 1);
      return text.substring(start, text.offsetByCodePoints(start, (int) (to - from)));
    }
    return "";
  }
}
