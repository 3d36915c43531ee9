package org.xmlgraft.compare.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.Difference.Kind;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.TextJoiner;
import org.xmlgraft.event.Name;
import org.xmlgraft.internal.XmlChars;

/** Collects differences as pairs of node numbers. Their paths are worked out afterwards. */
public final class Findings {
  /**
   * One difference.
   *
   * @param rank twice the expected node that it is about, less one if it comes before that node
   * @param sharedCause the same text in all findings that one wrong namespace explains, or null
   */
  public record Finding(
      Kind kind,
      Aspect aspect,
      int expected,
      @Nullable String expectedValue,
      int actual,
      @Nullable String actualValue,
      long rank,
      @Nullable String sharedCause) {
    /** Whether this is about whitespace alone, with a line break on at least one side. */
    public boolean isIndentation() {
      if (aspect != Aspect.TEXT) {
        return false;
      }
      String both = Objects.toString(expectedValue, "") + Objects.toString(actualValue, "");
      return XmlChars.isWhitespace(both) && both.indexOf('\n') >= 0;
    }
  }

  private final Recording expected;
  private final Recording actual;
  private final List<Finding> found = new ArrayList<>();

  Findings(Recording expected, Recording actual) {
    this.expected = expected;
    this.actual = actual;
  }

  /** Reports two values, of which one may be absent, unless they are equal. */
  void compare(
      Aspect aspect, int node, @Nullable String value, int otherNode, @Nullable String otherValue) {
    if (!Objects.equals(value, otherValue)) {
      Kind kind =
          value == null ? Kind.UNEXPECTED : otherValue == null ? Kind.MISSING : Kind.CHANGED;
      found.add(new Finding(kind, aspect, node, value, otherNode, otherValue, 2L * node, null));
    }
  }

  void missing(int node, int actualParent) {
    compare(expected.kind(node), node, describe(expected, node), actualParent, null);
  }

  /** Reports a node that the expected side would have had before its node {@code before}. */
  void unexpected(int expectedParent, int before, int node) {
    unexpected(expectedParent, before, node, describe(actual, node));
  }

  void unexpected(int expectedParent, int before, int node, String value) {
    long rank = 2L * before - 1;
    found.add(
        new Finding(
            Kind.UNEXPECTED, actual.kind(node), expectedParent, null, node, value, rank, null));
  }

  void moved(int node, int otherNode) {
    String value = describe(expected, node);
    String otherValue = describe(actual, otherNode);
    found.add(
        new Finding(
            Kind.MOVED, expected.kind(node), node, value, otherNode, otherValue, 2L * node, null));
  }

  void renamed(int node, int otherNode) {
    Name name = expected.name(node);
    Name other = actual.name(otherNode);
    // No name or namespace holds U+0000.
    String cause =
        name.qualifiedName().equals(other.qualifiedName())
            ? String.join("\0", name.prefix(), name.uri(), other.uri())
            : null;
    found.add(
        new Finding(
            Kind.RENAMED,
            expected.kind(node),
            node,
            name.toString(),
            otherNode,
            other.toString(),
            2L * node,
            cause));
  }

  /** Removes and returns the findings of this kind about whole elements. */
  List<Finding> takeElements(Kind kind) {
    List<Finding> taken = new ArrayList<>();
    found.removeIf(each -> each.kind == kind && each.aspect == Aspect.ELEMENT && taken.add(each));
    return taken;
  }

  void putBack(Finding finding) {
    found.add(finding);
  }

  List<Finding> inOrder() {
    found.sort(Comparator.comparingLong(Finding::rank).thenComparingInt(Finding::actual));
    return found;
  }

  private static String describe(Recording nodes, int node) {
    return switch (nodes.kind(node)) {
      case ELEMENT -> describeElement(nodes, node);
      case ENTITY_REFERENCE -> '&' + nodes.name(node).localName() + ';';
      default -> nodes.value(node);
    };
  }

  private static String describeElement(Recording nodes, int element) {
    String name = nodes.name(element).qualifiedName();
    StringBuilder markup = new StringBuilder("<").append(name);
    int child = nodes.firstChild(element);
    for (int node = element + 1; node < child && nodes.kind(node) == Aspect.ATTRIBUTE; node++) {
      String value = TextJoiner.escape(nodes.value(node)).replace("\"", "&quot;");
      markup.append(' ').append(nodes.name(node).qualifiedName());
      markup.append("=\"").append(value).append('"');
    }
    if (child == nodes.end(element)) {
      return markup.append("/>").toString();
    }
    boolean isSimple = nodes.kind(child) == Aspect.TEXT && child + 1 == nodes.end(element);
    markup.append('>').append(isSimple ? TextJoiner.escape(nodes.value(child)) : "...");
    return markup.append("</").append(name).append('>').toString();
  }
}
