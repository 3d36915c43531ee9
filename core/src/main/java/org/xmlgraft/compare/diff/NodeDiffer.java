package org.xmlgraft.compare.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.match.Leniency;
import org.xmlgraft.compare.record.Form;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.TextJoiner;

/** Compares the names, attributes and values of two paired nodes, but not their children. */
final class NodeDiffer {
  private final Recording expected;
  private final Recording actual;
  private final Leniency leniency;
  private final Findings findings;

  NodeDiffer(Recording expected, Recording actual, Leniency leniency, Findings findings) {
    this.expected = expected;
    this.actual = actual;
    this.leniency = leniency;
    this.findings = findings;
  }

  void compare(int node, int otherNode) {
    Aspect kind = expected.kind(node);
    if (kind != actual.kind(otherNode)) {
      // Only a collision of hashes pairs these.
      findings.compare(
          kind, node, Wording.nameOf(kind), otherNode, Wording.nameOf(actual.kind(otherNode)));
      return;
    }
    if (!expected.name(node).matches(actual.name(otherNode))) {
      findings.renamed(node, otherNode);
    } else {
      String prefix = expected.form(node).prefix();
      findings.compare(Aspect.PREFIX, node, prefix, otherNode, actual.form(otherNode).prefix());
    }
    if (kind == Aspect.ELEMENT) {
      compareStartTags(node, otherNode);
    } else {
      compareValues(node, otherNode);
    }
  }

  /** Returns the text of a node with its CDATA sections marked. */
  static String withCdata(Recording nodes, int node) {
    String marked = nodes.form(node).cdata();
    return marked.isEmpty() ? TextJoiner.escape(nodes.value(node)) : marked;
  }

  private void compareValues(int node, int otherNode) {
    String value = expected.value(node);
    String otherValue = actual.value(otherNode);
    Form form = expected.form(node);
    Form other = actual.form(otherNode);
    if (!leniency.accepts(node, value, otherValue)) {
      findings.compare(expected.kind(node), node, value, otherNode, otherValue);
    } else if (value.equals(otherValue)) {
      findings.compare(Aspect.PREFIX, node, form.valuePrefix(), otherNode, other.valuePrefix());
      if (!form.cdata().equals(other.cdata())) {
        findings.compare(
            Aspect.CDATA, node, withCdata(expected, node), otherNode, withCdata(actual, otherNode));
      }
    }
    findings.compare(
        Aspect.ATTRIBUTE_TYPE, node, form.type().name(), otherNode, other.type().name());
    findings.compare(Aspect.DEFAULTED_ATTRIBUTE, node, origin(form), otherNode, origin(other));
  }

  private void compareStartTags(int element, int otherElement) {
    int end = expected.firstChild(element);
    int otherEnd = actual.firstChild(otherElement);
    List<Shared> shared = new ArrayList<>();
    int i = element + 1;
    int j = otherElement + 1;
    while (i < end || j < otherEnd) {
      int order = i == end ? 1 : j == otherEnd ? -1 : expected.compareInStartTag(i, actual, j);
      if (order < 0) {
        findings.missing(i++, otherElement);
      } else if (order > 0) {
        if (!leniency.allowsExtra(actual.kind(j))) {
          findings.unexpected(element, i, j);
        }
        j++;
      } else {
        if (expected.kind(i) == Aspect.ATTRIBUTE) {
          String name = expected.name(i).qualifiedName();
          shared.add(new Shared(name, expected.form(i).position(), actual.form(j).position()));
        }
        compare(i++, j++);
      }
    }
    if (shared.stream().anyMatch(each -> each.position != each.otherPosition)) {
      findings.compare(
          Aspect.ATTRIBUTE_ORDER,
          element,
          names(shared, Comparator.comparingInt(Shared::position)),
          otherElement,
          names(shared, Comparator.comparingInt(Shared::otherPosition)));
    }
  }

  private static String names(List<Shared> attributes, Comparator<Shared> order) {
    return attributes.stream().sorted(order).map(Shared::name).collect(Collectors.joining(" "));
  }

  private static String origin(Form form) {
    return form.specified() ? "specified" : "defaulted";
  }

  /** An attribute that both sides have, and its place in each. */
  private record Shared(String name, int position, int otherPosition) {}
}
