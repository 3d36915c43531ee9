package org.xmlgraft.compare.match;

import java.util.function.IntToLongFunction;

/**
 * The strategies for pairing two sets of siblings. Each works on what the earlier ones left
 * unpaired.
 */
final class Pairing {
  private final Siblings expected;
  private final Siblings actual;
  private final SubtreeFit fit;
  private int[] left;
  private int[] right;

  Pairing(Siblings expected, int[] left, Siblings actual, int[] right, SubtreeFit fit) {
    this.expected = expected;
    this.left = left;
    this.actual = actual;
    this.right = right;
    this.fit = fit;
  }

  /** Pairs siblings with equal hashes, the first with the first. */
  void byHash(IntToLongFunction expectedHash, IntToLongFunction actualHash) {
    if (isDone()) {
      return;
    }
    int[] others = right;
    HashBuckets buckets =
        new HashBuckets(others.length, item -> actualHash.applyAsLong(others[item]));
    for (int index : left) {
      int item = buckets.poll(expectedHash.applyAsLong(index));
      if (item != HashBuckets.NONE) {
        expected.pair(index, actual, others[item]);
      }
    }
    forgetPaired();
  }

  void byGroup(Siblings.Grouping grouping) {
    byHash(index -> expected.group(index, grouping), index -> actual.group(index, grouping));
  }

  /** Pairs as many as it can of the siblings that differ only as the options allow. */
  void byFit() {
    if (fit.leniency().isInUse() && !isDone()) {
      SiblingSearch matching = new FitMatching(expected, left, actual, right, fit.leniency());
      while (matching.advance()) {
        matching.answer(fit.fits(matching.node(), matching.otherNode()));
      }
      forgetPaired();
    }
  }

  /** Pairs siblings of one name and key: the most similar ones, and then the rest in order. */
  void asNamesakes() {
    bySimilarity();
    byGroup(SubtreeHashes::label);
  }

  private void bySimilarity() {
    if (left.length + right.length > 2) {
      for (Similarity.Match match : similar(SubtreeHashes::label)) {
        expected.pair(match.expected(), actual, match.actual());
      }
      forgetPaired();
    }
  }

  /** Pairs siblings whose content suggests that they were renamed. */
  void asRenamed() {
    byGroup(SubtreeHashes::content);
    if (isDone()) {
      return;
    }
    for (Similarity.Match match : similar((side, node) -> side.nodes().kind(node).ordinal())) {
      if (match.isStrong()
          && !(expected.isKeyed(match.expected()) && actual.isKeyed(match.actual()))) {
        expected.pair(match.expected(), actual, match.actual());
      }
    }
    forgetPaired();
    byGroup((side, node) -> side.isKeyed(node) ? side.label(node) : side.localName(node));
  }

  private Iterable<Similarity.Match> similar(Siblings.Grouping grouping) {
    return Similarity.match(expected, left, actual, right, grouping, fit.leniency());
  }

  private boolean isDone() {
    return left.length == 0 || right.length == 0;
  }

  private void forgetPaired() {
    left = expected.freeAmong(left);
    right = actual.freeAmong(right);
  }
}
