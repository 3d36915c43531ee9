package org.xmlgraft.xpath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.xpath.eval.Values;
import org.xmlgraft.xpath.nodes.NodePaths;
import org.xmlgraft.xpath.nodes.PathNode;

/**
 * The value of an expression, or an argument of a function of yours. It converts as XPath does. It
 * reads the tree when it is asked, so use it on one thread and before the tree changes.
 *
 * @since 0.2.0
 */
public final class PathResult {
  /** The four types of XPath. */
  public enum Type {
    /** Nodes in document order, or none. */
    NODES,
    /** A string. */
    STRING,
    /** A number. */
    NUMBER,
    /** A boolean. */
    BOOLEAN
  }

  private static final int MOST_SHOWN = 10;

  private final Object value;
  private final @Nullable Query query;

  PathResult(Object value, @Nullable Query query) {
    this.value = value;
    this.query = query;
  }

  /** Returns the type that the value has before any conversion. */
  public Type type() {
    if (value instanceof String) {
      return Type.STRING;
    }
    return value instanceof Double
        ? Type.NUMBER
        : value instanceof Boolean ? Type.BOOLEAN : Type.NODES;
  }

  /** Returns the value as a string. For nodes that is the text of the first, or else empty. */
  public String string() {
    return Values.string(value);
  }

  /** Returns the value as a number, which is NaN for text that is no number and for no node. */
  public double number() {
    return Values.number(value);
  }

  /** Returns false for no node, the empty string, zero and NaN, and else the boolean or true. */
  public boolean isTrue() {
    return Values.isTrue(value);
  }

  /** Returns the text of each node, or any other value as the only string. */
  public List<String> strings() {
    return type() == Type.NODES
        ? selected().stream().map(PathNode::value).toList()
        : List.of(string());
  }

  /**
   * Returns {@linkplain PathMatch#node the tree's own objects} for the nodes.
   *
   * @throws XmlException if the value is not nodes
   */
  public List<Object> nodes() {
    return nodes(Object.class);
  }

  /**
   * Returns the tree's own objects for the nodes.
   *
   * @throws XmlException if the value is not nodes, or one of them is not of this type
   */
  public <T> List<T> nodes(Class<T> type) {
    List<PathNode> selected = selected();
    if (selected.size() == 1) {
      return List.of(originalOf(selected.get(0), type));
    }
    List<T> originals = new ArrayList<>(selected.size());
    for (PathNode node : selected) {
      originals.add(originalOf(node, type));
    }
    return Collections.unmodifiableList(originals);
  }

  /**
   * Returns the nodes with their kinds, values and places.
   *
   * @throws XmlException if the value is not nodes
   */
  public List<PathMatch> matches() {
    NodePaths paths = new NodePaths();
    return selected().stream().map(node -> new PathMatch(node, paths)).toList();
  }

  /**
   * Returns the URI of a default namespace, if the result is what it is only because bare names
   * missed the elements in that namespace. That may make it false, as for {@code //error}, or true,
   * as for {@code not(//error)}. It evaluates the expression again. It is empty if the path was
   * given a default namespace, even the empty one.
   */
  public Optional<String> missedDefaultNamespace() {
    return query == null ? Optional.empty() : query.missedDefaultNamespace(value);
  }

  /**
   * Describes the result for people: the value, or the first few nodes with their paths. If nothing
   * was found, it names the {@linkplain #missedDefaultNamespace default namespace} that is the
   * cause, or else the longest start of the path that matches.
   */
  @Override
  public String toString() {
    String found = type() == Type.NODES ? listing() : Values.describe(value);
    return missedDefaultNamespace()
        .map(
            ("A name without a prefix is in no namespace, but the elements are in the default"
                    + " namespace %s. Set that as the path's default namespace, or bind a prefix to it.")
                ::formatted)
        .or(() -> query == null || isTrue() ? Optional.empty() : query.longestStart())
        .map(reason -> found + ". " + reason)
        .orElse(found);
  }

  <T> Optional<T> first(Class<T> type) {
    List<PathNode> nodes = selected();
    return nodes.isEmpty() ? Optional.empty() : Optional.of(originalOf(nodes.get(0), type));
  }

  private String listing() {
    List<PathMatch> matches = matches();
    if (matches.isEmpty()) {
      return "no node";
    }
    StringBuilder text = new StringBuilder();
    text.append(matches.size()).append(matches.size() == 1 ? " node:" : " nodes:");
    matches.stream().limit(MOST_SHOWN).forEach(match -> text.append("\n  ").append(match));
    return text.append(matches.size() > MOST_SHOWN ? "\n  ..." : "").toString();
  }

  private List<PathNode> selected() {
    if (type() == Type.NODES) {
      return Values.nodes(value);
    }
    throw new XmlException(
        XmlException.Kind.USAGE,
        subject() + " gives " + Values.describe(value) + ", not nodes.",
        "Ask for a string, number or boolean.");
  }

  private <T> T originalOf(PathNode node, Class<T> type) {
    Object original = node.original();
    if (!type.isInstance(original)) {
      throw new XmlException(
          XmlException.Kind.USAGE,
          "%s selects %s, which is not a %s but a %s."
              .formatted(
                  subject(),
                  new NodePaths().of(node),
                  type.getName(),
                  original.getClass().getName()),
          "Narrow the path, or ask for another type.");
    }
    return type.cast(original);
  }

  private String subject() {
    return query == null ? "The argument" : "The XPath \"" + query.expression() + '"';
  }
}
