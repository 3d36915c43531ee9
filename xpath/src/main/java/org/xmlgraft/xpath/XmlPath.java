package org.xmlgraft.xpath;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.model.TreeWalker;
import org.xmlgraft.source.Models;
import org.xmlgraft.tree.TinyDocument;
import org.xmlgraft.xpath.eval.Bindings;
import org.xmlgraft.xpath.eval.Expression;
import org.xmlgraft.xpath.nodes.Forest;

/**
 * A compiled XPath 1.0 expression. It is immutable and may be shared between threads. Each {@code
 * with} method returns a copy, without compiling again.
 *
 * <p>The <em>context</em> of an evaluation is a node of any installed model, or anything else that
 * {@link Xml#sourceOf} takes, such as a string of XML or a file. That is read into a tiny tree for
 * each evaluation. An expression itself opens nothing.
 *
 * <p>Evaluating throws {@link XmlException} if a prefix, variable or function is not bound, if a
 * value has the wrong type, if the context cannot be read, or if the answer needs the text of an
 * entity that was not read. No argument may be null.
 *
 * @since 0.2.0
 */
public final class XmlPath {
  private record Recognized(Class<?> type, TreeWalker<?> walker) {}

  private final Expression expression;
  private final Bindings bindings;

  /**
   * The model of the last context. Asking every model takes as long as a short query. Threads may
   * race here, since any value is right for its class.
   */
  private @Nullable Recognized recognized;

  private XmlPath(Expression expression, Bindings bindings) {
    this.expression = expression;
    this.bindings = bindings;
  }

  /**
   * Compiles an expression.
   *
   * @throws XmlException with the position and the cause, if it is not XPath 1.0
   */
  public static XmlPath of(String expression) {
    Objects.requireNonNull(expression, "expression");
    return new XmlPath(new Expression(expression), Bindings.BUILT_IN);
  }

  /**
   * Binds a prefix. The prefixes of a document play no part. The empty prefix sets the {@linkplain
   * #withDefaultNamespace default namespace}.
   *
   * @throws IllegalArgumentException if another prefix is given the empty URI, or {@code xml}
   *     another than its own
   */
  public XmlPath withNamespace(String prefix, String uri) {
    if ((uri.isEmpty() && !prefix.isEmpty())
        || (prefix.equals(XMLConstants.XML_NS_PREFIX) && !uri.equals(XMLConstants.XML_NS_URI))) {
      throw new IllegalArgumentException(
          "The prefix " + prefix + " cannot be bound to \"" + uri + "\".");
    }
    Map<String, String> namespaces = with(bindings.namespaces(), prefix, uri);
    return boundTo(new Bindings(namespaces, bindings.variables(), bindings.functions()));
  }

  /** Binds several prefixes, as {@link #withNamespace} does. */
  public XmlPath withNamespaces(Map<String, String> urisByPrefix) {
    XmlPath bound = this;
    for (Map.Entry<String, String> binding : urisByPrefix.entrySet()) {
      bound = bound.withNamespace(binding.getKey(), binding.getValue());
    }
    return bound;
  }

  /**
   * Sets the namespace of element names without a prefix. Attribute names are not affected. The
   * empty string says that such names are meant to be in no namespace.
   */
  public XmlPath withDefaultNamespace(String uri) {
    return withNamespace("", uri);
  }

  /**
   * Gives a variable its value. Use one for any text that comes from a user, which then needs no
   * quoting and cannot change the expression.
   *
   * @param name the name as it is written, without {@code $}
   * @param value text, a number, a boolean, a node of any model, or a collection of nodes. A string
   *     is never read as XML.
   * @throws IllegalArgumentException if the value is none of these
   */
  public XmlPath withVariable(String name, Object value) {
    Map<String, Object> variables = with(bindings.variables(), name, normalize('$' + name, value));
    return boundTo(new Bindings(bindings.namespaces(), variables, bindings.functions()));
  }

  /**
   * Adds a function, which any thread that evaluates may call.
   *
   * @param name the name as it is written, with its prefix if it has one. That needs no binding.
   * @param function takes the arguments, and returns what {@link #withVariable} takes
   * @throws IllegalArgumentException if XPath 1.0 has a function of this name
   */
  public XmlPath withFunction(String name, Function<List<PathResult>, ?> function) {
    Objects.requireNonNull(function, "function");
    if (Expression.isCoreFunction(name)) {
      throw new IllegalArgumentException("XPath has its own " + name + "(). Choose another name.");
    }
    Function<List<?>, Object> call =
        values ->
            normalize(
                name + "()",
                function.apply(values.stream().map(value -> new PathResult(value, null)).toList()));
    Map<String, Function<List<?>, Object>> functions = with(bindings.functions(), name, call);
    return boundTo(new Bindings(bindings.namespaces(), bindings.variables(), functions));
  }

  /** Returns the result, whatever its type. */
  public PathResult evaluate(Object context) {
    Forest forest = forestAt(Objects.requireNonNull(context, "context"));
    return new PathResult(
        expression.evaluate(forest, bindings), new Query(expression, bindings, forest));
  }

  /** Returns the result as a string. For nodes that is the text of the first, or else empty. */
  public String string(Object context) {
    return evaluate(context).string();
  }

  /** Returns the result as a number, which is NaN for text that is no number and for no node. */
  public double number(Object context) {
    return evaluate(context).number();
  }

  /** Returns the result as a boolean. For a path that is whether it selects a node. */
  public boolean isTrue(Object context) {
    return evaluate(context).isTrue();
  }

  /** Returns the text of each selected node, or any other result as the only string. */
  public List<String> strings(Object context) {
    return evaluate(context).strings();
  }

  /**
   * Returns the selected nodes in document order, as {@linkplain PathMatch#node the tree's own
   * objects}. The list is immutable, and stays as it is when the tree changes.
   */
  public List<Object> nodes(Object context) {
    return evaluate(context).nodes();
  }

  /**
   * Returns the selected nodes, which must all be of this type.
   *
   * @throws XmlException if one is not
   */
  public <T> List<T> nodes(Object context, Class<T> type) {
    return evaluate(context).nodes(type);
  }

  /** Returns the first selected node in document order, if there is one. */
  public Optional<Object> first(Object context) {
    return first(context, Object.class);
  }

  /**
   * Returns the first selected node, if there is one.
   *
   * @throws XmlException if it is not of this type
   */
  public <T> Optional<T> first(Object context, Class<T> type) {
    return evaluate(context).first(type);
  }

  /** Returns the expression as it was written. */
  @Override
  public String toString() {
    return expression.toString();
  }

  private XmlPath boundTo(Bindings other) {
    return new XmlPath(expression, other);
  }

  private Forest forestAt(Object context) {
    Recognized last = recognized;
    if (last != null && last.type == context.getClass() && last.walker.owns(context)) {
      return new Forest(last.walker, context);
    }
    ObjectModel model = Models.find(context);
    if (model == null) {
      return forestAt(Xml.sourceOf(context).to(TinyDocument.class));
    }
    recognized = new Recognized(context.getClass(), model.walker());
    return new Forest(model.walker(), context);
  }

  private static Object normalize(String owner, @Nullable Object value) {
    if (value instanceof CharSequence || value instanceof Character) {
      return value.toString();
    } else if (value instanceof Float) {
      // Widened, 0.1f would not equal the 0.1 of a document.
      return Double.valueOf(value.toString());
    } else if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof Boolean) {
      return value;
    } else if (value != null && Models.find(value) != null) {
      return List.of(value);
    } else if (value instanceof Collection<?> nodes
        && nodes.stream().allMatch(node -> node != null && Models.find(node) != null)) {
      return List.copyOf(nodes);
    }
    throw new IllegalArgumentException(
        "%s must be text, a number, a boolean, a node or a collection of nodes, but is %s."
            .formatted(owner, value == null ? "null" : "a " + value.getClass().getName()));
  }

  private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
    Map<String, V> copy = new HashMap<>(map);
    copy.put(key, value);
    return Map.copyOf(copy);
  }
}
