package org.xmlgraft.compare.diff;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.Difference;
import org.xmlgraft.compare.diff.Findings.Finding;
import org.xmlgraft.compare.match.Alignment;
import org.xmlgraft.compare.match.Gap;
import org.xmlgraft.compare.match.HashBuckets;
import org.xmlgraft.compare.match.Leniency;
import org.xmlgraft.compare.match.Siblings;
import org.xmlgraft.compare.match.SubtreeFit;
import org.xmlgraft.compare.match.SubtreeHashes;
import org.xmlgraft.compare.record.HashFunction;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.Settings;

/** Compares two recordings from the top down. A stack of pending pairs replaces recursion. */
public final class TreeDiffer {
  /** Larger subtrees are not scanned whole, since a scan that fails would be repeated below. */
  private static final int SCANNED_WHOLE = 128;

  private static final int BATCH = Integer.SIZE;

  private record Pair(int expected, int actual) {}

  private final SubtreeHashes expected;
  private final SubtreeHashes actual;
  private final Findings findings;
  private final SubtreeFit fit;
  private final Leniency leniency;
  private final NodeDiffer nodes;
  private final TextDiffer texts;
  private final Deque<Pair> pending = new ArrayDeque<>();

  private TreeDiffer(
      SubtreeHashes expected, SubtreeHashes actual, Settings settings, Findings findings) {
    this.expected = expected;
    this.actual = actual;
    this.findings = findings;
    fit = new SubtreeFit(expected, actual, settings);
    leniency = fit.leniency();
    nodes = new NodeDiffer(expected.nodes(), actual.nodes(), leniency, findings);
    texts = new TextDiffer(nodes, leniency, findings);
  }

  /** Returns the differences between two sides, in the document order of the expected one. */
  public static List<Finding> compare(
      Recording expected, Recording actual, Settings settings, HashFunction hashFunction) {
    Findings findings = new Findings(expected, actual);
    PrologDiffer.compare(expected.properties(), actual.properties(), settings, findings);
    if (!expected.isIdentical(0, actual, 0)) {
      Set<String> confused = SubtreeHashes.confusedNamespaces(expected, actual);
      SubtreeHashes first = new SubtreeHashes(expected, hashFunction, confused);
      SubtreeHashes second = new SubtreeHashes(actual, hashFunction, confused);
      new TreeDiffer(first, second, settings, findings).run();
    }
    return findings.inOrder();
  }

  private void run() {
    pending.push(new Pair(0, 0));
    comparePending();
    findMovesBetweenParents();
    // What is pending now has moved, perhaps to another depth.
    texts.forgiveIndentation();
    comparePending();
    if (leniency.allowsExtra(Aspect.ELEMENT)) {
      findings.takeElements(Difference.Kind.UNEXPECTED);
    }
  }

  private void comparePending() {
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      if (!fit.fits(pair.expected, pair.actual)) {
        nodes.compare(pair.expected, pair.actual);
        compareChildren(pair.expected, pair.actual);
      }
    }
  }

  private void compareLater(int node, int otherNode) {
    boolean isIdentical =
        expected.nodes().end(node) - node <= SCANNED_WHOLE
            && expected.nodes().isIdentical(node, actual.nodes(), otherNode);
    if (!isIdentical) {
      pending.push(new Pair(node, otherNode));
    }
  }

  private void compareChildren(int parent, int otherParent) {
    Siblings left = new Siblings(expected, parent);
    Siblings right = new Siblings(actual, otherParent);
    Alignment alignment = new Alignment(left, right, fit);
    if (expected.nodes().isUnordered(parent) || actual.nodes().isUnordered(otherParent)) {
      alignment.inAnyOrder();
      Gap all = new Gap(left, 0, left.size(), right, 0, right.size());
      compareText(all, reportMarkup(all));
    } else {
      alignment.inOrder();
      reportInOrder(left, right);
    }
    for (int from = 0; from < left.size(); from += BATCH) {
      comparePartnersLater(left, right, from, Math.min(from + BATCH, left.size()));
    }
  }

  /** Shuffled partners lie far apart. A quick look at many lets their cache misses overlap. */
  private void comparePartnersLater(Siblings left, Siblings right, int from, int to) {
    int unlike = 0;
    for (int index = from; index < to; index++) {
      if (!left.isFree(index)
          && !left.nodes()
              .looksIdentical(left.node(index), right.nodes(), right.node(left.partner(index)))) {
        unlike |= 1 << (index - from);
      }
    }
    for (int index = from; index < to; index++, unlike >>>= 1) {
      if ((unlike & 1) != 0) {
        pending.push(new Pair(left.node(index), right.node(left.partner(index))));
      } else if (!left.isFree(index)) {
        compareLater(left.node(index), right.node(left.partner(index)));
      }
    }
  }

  private void reportInOrder(Siblings left, Siblings right) {
    boolean textIsSettled = texts.explainByMoves(left, right);
    int from = 0;
    int otherFrom = 0;
    for (int index = 0; index <= left.size(); index++) {
      if (index < left.size() && (left.isFree(index) || left.isMoved(index))) {
        continue;
      }
      int otherIndex = index < left.size() ? left.partner(index) : right.size();
      if (from < index || otherFrom < otherIndex) {
        reportInGap(new Gap(left, from, index, right, otherFrom, otherIndex), textIsSettled);
      }
      from = index + 1;
      otherFrom = otherIndex + 1;
    }
  }

  private void reportInGap(Gap gap, boolean textIsSettled) {
    Siblings left = gap.expected();
    boolean isDisturbed = reportMarkup(gap);
    for (int index = gap.from(); index < gap.to(); index++) {
      if (left.isMoved(index) && !(textIsSettled && left.isText(index))) {
        findings.moved(left.node(index), gap.actual().node(left.partner(index)));
        isDisturbed = true;
      }
    }
    for (int index = gap.otherFrom(); index < gap.otherTo(); index++) {
      isDisturbed |= !gap.actual().isFree(index);
    }
    if (!textIsSettled) {
      compareText(gap, isDisturbed);
    }
  }

  private void compareText(Gap gap, boolean isDisturbed) {
    if (!isDisturbed && gap.actual().freeMarkup(gap.otherFrom(), gap.otherTo()).length > 0) {
      texts.compareBesideExtras(gap);
    } else {
      texts.compare(gap, isDisturbed);
    }
  }

  /**
   * Reports the nodes, other than text, that have no partner, and says whether any of them counts.
   */
  private boolean reportMarkup(Gap gap) {
    Siblings left = gap.expected();
    Siblings right = gap.actual();
    int[] missing = left.freeMarkup(gap.from(), gap.to());
    int[] unexpected = right.freeMarkup(gap.otherFrom(), gap.otherTo());
    for (int index : missing) {
      findings.missing(left.node(index), right.parent());
    }
    boolean counts = missing.length > 0;
    for (int index : unexpected) {
      counts |= !leniency.allowsExtra(right.nodes().kind(right.node(index)));
      findings.unexpected(left.parent(), left.node(gap.to()), right.node(index));
    }
    return counts;
  }

  /** Makes one difference of an element that is missing in one place and turns up in another. */
  private void findMovesBetweenParents() {
    List<Finding> missing = findings.takeElements(Difference.Kind.MISSING);
    List<Finding> unexpected = findings.takeElements(Difference.Kind.UNEXPECTED);
    HashBuckets arrivals =
        new HashBuckets(
            unexpected.size(), item -> actual.withoutIndentation(unexpected.get(item).actual()));
    BitSet explained = new BitSet();
    for (Finding departure : missing) {
      int item = arrivals.poll(expected.withoutIndentation(departure.expected()));
      if (item == HashBuckets.NONE) {
        findings.putBack(departure);
      } else {
        explained.set(item);
        findings.moved(departure.expected(), unexpected.get(item).actual());
        compareLater(departure.expected(), unexpected.get(item).actual());
      }
    }
    for (int item = 0; item < unexpected.size(); item++) {
      if (!explained.get(item)) {
        findings.putBack(unexpected.get(item));
      }
    }
  }
}
