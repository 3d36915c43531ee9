package org.xmlgraft.compare.match;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.Settings;

/**
 * Decides whether an actual subtree <em>fits</em> an expected one: whether some pairing of their
 * nodes leaves only deviations that the {@link Leniency} accepts. If it fits, there is nothing to
 * report. If not, the two must still be compared to learn what differs, if anything does.
 */
public final class SubtreeFit {
  /** Larger subtrees have their verdicts kept, since they are asked about again level by level. */
  private static final int SMALL = 32;

  private enum Verdict {
    FITS,
    DIFFERS,
    DEPENDS_ON_CHILDREN;

    static Verdict of(boolean fits) {
      return fits ? FITS : DIFFERS;
    }
  }

  private final SubtreeHashes expectedHashes;
  private final SubtreeHashes actualHashes;
  private final Recording expected;
  private final Recording actual;
  private final Leniency leniency;
  private final Map<Long, Verdict> known = new HashMap<>();

  /** Prepares to judge the subtrees of these two sides. */
  public SubtreeFit(SubtreeHashes expected, SubtreeHashes actual, Settings settings) {
    expectedHashes = expected;
    actualHashes = actual;
    this.expected = expected.nodes();
    this.actual = actual.nodes();
    leniency = new Leniency(this.expected, this.actual, settings);
  }

  /** Returns the rules for single values. */
  public Leniency leniency() {
    return leniency;
  }

  /** Whether the options are lenient at all, and the actual node will do for the expected one. */
  public boolean fits(int node, int otherNode) {
    Verdict verdict = leniency.isInUse() ? atFirstSight(node, otherNode) : Verdict.DIFFERS;
    return verdict == Verdict.DEPENDS_ON_CHILDREN
        ? childrenFit(node, otherNode)
        : verdict == Verdict.FITS;
  }

  private boolean childrenFit(int node, int otherNode) {
    Deque<SiblingSearch> waiting = new ArrayDeque<>();
    SiblingSearch current = inquire(node, otherNode);
    while (true) {
      if (current.advance()) {
        Verdict verdict = atFirstSight(current.node(), current.otherNode());
        if (verdict == Verdict.DEPENDS_ON_CHILDREN) {
          waiting.push(current);
          current = inquire(current.node(), current.otherNode());
        } else {
          current.answer(verdict == Verdict.FITS);
        }
      } else if (waiting.isEmpty()) {
        return remember(node, otherNode, current.succeeded());
      } else {
        boolean fits = current.succeeded();
        current = waiting.pop();
        current.answer(remember(current.node(), current.otherNode(), fits));
      }
    }
  }

  private SiblingSearch inquire(int parent, int otherParent) {
    Siblings left = new Siblings(expectedHashes, parent);
    Siblings right = new Siblings(actualHashes, otherParent);
    return expected.isUnordered(parent) || actual.isUnordered(otherParent)
        ? FitMatching.ofAll(left, right, leniency)
        : new OrderedFit(left, right, leniency);
  }

  private Verdict atFirstSight(int node, int otherNode) {
    if (expected.kind(node) != actual.kind(otherNode)
        || !expected.name(node).matches(actual.name(otherNode))) {
      return Verdict.DIFFERS;
    }
    if (expected.kind(node) != Aspect.ELEMENT) {
      return Verdict.of(leniency.valueFits(node, otherNode));
    }
    if (!keysAgree(node, otherNode) || !startTagFits(node, otherNode)) {
      return Verdict.DIFFERS;
    }
    if (expected.end(node) - node > SMALL) {
      return known.getOrDefault(keyOf(node, otherNode), Verdict.DEPENDS_ON_CHILDREN);
    }
    int child = expected.firstChild(node);
    int otherChild = actual.firstChild(otherNode);
    if (child == expected.end(node) && otherChild == actual.end(otherNode)) {
      return Verdict.FITS;
    }
    if (isOnlyText(expected, node, child) && isOnlyText(actual, otherNode, otherChild)) {
      return Verdict.of(leniency.valueFits(child, otherChild));
    }
    return expected.isIdentical(node, actual, otherNode)
        ? Verdict.FITS
        : Verdict.DEPENDS_ON_CHILDREN;
  }

  private boolean keysAgree(int element, int otherElement) {
    return !expected.hasValue(element)
        || !actual.hasValue(otherElement)
        || expected.value(element).equals(actual.value(otherElement));
  }

  private boolean startTagFits(int element, int otherElement) {
    int end = expected.firstChild(element);
    int otherEnd = actual.firstChild(otherElement);
    int i = element + 1;
    for (int j = otherElement + 1; j < otherEnd; j++) {
      int order = i == end ? 1 : expected.compareInStartTag(i, actual, j);
      boolean fits =
          order == 0
              ? leniency.valueFits(i++, j)
              : order > 0 && leniency.allowsExtra(actual.kind(j));
      if (!fits) {
        return false;
      }
    }
    return i == end && expected.form(element).equals(actual.form(otherElement));
  }

  private boolean remember(int node, int otherNode, boolean fits) {
    if (expected.end(node) - node > SMALL) {
      known.put(keyOf(node, otherNode), Verdict.of(fits));
    }
    return fits;
  }

  private long keyOf(int node, int otherNode) {
    return (long) node * actual.size() + otherNode;
  }

  private static boolean isOnlyText(Recording nodes, int element, int child) {
    return child + 1 == nodes.end(element) && nodes.kind(child) == Aspect.TEXT;
  }
}
