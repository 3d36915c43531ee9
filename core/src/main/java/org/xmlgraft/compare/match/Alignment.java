package org.xmlgraft.compare.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Whitespace;

/**
 * Decides which child of one element corresponds to which child of another. Text nodes are paired
 * only if they are equal, which helps to align their neighbours. The caller compares the text that
 * is left unpaired.
 */
public final class Alignment {
  private static final long PAIR_WEIGHT = 1L << 30;
  private static final int TEXT_WEIGHT = 100;

  private final Siblings expected;
  private final Siblings actual;
  private final SubtreeFit fit;
  private final Leniency leniency;
  private int start;
  private int expectedEnd;
  private int actualEnd;

  /** Prepares to pair these siblings. The result is left in them. */
  public Alignment(Siblings expected, Siblings actual, SubtreeFit fit) {
    this.expected = expected;
    this.actual = actual;
    this.fit = fit;
    leniency = fit.leniency();
    expectedEnd = expected.size();
    actualEnd = actual.size();
  }

  /** Pairs siblings whose order does not count. */
  public void inAnyOrder() {
    Pairing pairing = markupIn(0, expectedEnd, 0, actualEnd);
    // Fitting is not transitive: an exact pair may use up the only partner that another has.
    pairing.byFit();
    pairing.byHash(expected::hash, actual::hash);
    pairing.asNamesakes();
    if (!allowsExtras()) {
      pairing.asRenamed();
    }
  }

  /** Pairs siblings whose order counts, and marks those that moved. */
  public void inOrder() {
    if (allowsExtras()) {
      inOrderAmongExtras();
      return;
    }
    pairCommonEnds();
    if (start == expectedEnd || start == actualEnd) {
      return;
    }
    if (isOneChange()) {
      expected.pair(start, actual, start);
      return;
    }
    // Indentation is alike everywhere, so it says nothing about what belongs together.
    int[] left = freeExceptBlanks(expected, expectedEnd);
    int[] right = freeExceptBlanks(actual, actualEnd);
    Tokens tokens = new Tokens(left, right);
    int[] anchors =
        CommonSubsequence.of(
            Arrays.stream(left).mapToLong(index -> tokens.ofExpected[index]).toArray(),
            Arrays.stream(right).mapToLong(index -> tokens.ofActual[index]).toArray(),
            leniency.isInUse() ? (i, j) -> fits(left[i], right[j]) : null);
    pairAll(left, right, anchors);

    Pairing moves =
        new Pairing(expected, expected.freeAmong(left), actual, actual.freeAmong(right), fit);
    moves.byHash(tokens::ofMovable, index -> tokens.ofActual[index]);
    moves.byFit();

    int from = start;
    int otherFrom = start;
    for (int i = 0; i < left.length; i++) {
      if (anchors[i] != Siblings.FREE) {
        pairInGap(from, left[i], otherFrom, right[anchors[i]]);
        from = left[i] + 1;
        otherFrom = right[anchors[i]] + 1;
      }
    }
    pairInGap(from, expectedEnd, otherFrom, actualEnd);
    markMoves(left);
  }

  /** Whether a node without a partner may be an extra one, and so is no sign of a renaming. */
  private boolean allowsExtras() {
    return leniency.allowsExtra(Aspect.ELEMENT) && !expected.holdsRoot();
  }

  /** Extras may outnumber the rest by far, so each sibling simply takes the next that fits. */
  private void inOrderAmongExtras() {
    int[] left = expected.freeMarkup(0, expectedEnd);
    List<Gap> gaps = new ArrayList<>();
    int from = 0;
    int otherFrom = 0;
    int misses = 0;
    for (int i = 0; i < left.length && misses < FitMatching.MOST_LOOKALIKES; i++) {
      int other = otherFrom;
      while (other < actualEnd && !fits(left[i], other)) {
        other++;
      }
      if (other == actualEnd) {
        misses++;
      } else {
        expected.pair(left[i], actual, other);
        gaps.add(new Gap(expected, from, left[i], actual, otherFrom, other));
        from = left[i] + 1;
        otherFrom = other + 1;
      }
    }
    gaps.add(new Gap(expected, from, expectedEnd, actual, otherFrom, actualEnd));
    markupIn(0, expectedEnd, 0, actualEnd).byFit();
    for (Gap gap : gaps) {
      markupIn(gap.from(), gap.to(), gap.otherFrom(), gap.otherTo()).asNamesakes();
    }
    markupIn(0, expectedEnd, 0, actualEnd).asNamesakes();
    markMoves(left);
  }

  private void pairCommonEnds() {
    for (; start < expectedEnd && start < actualEnd && isAlike(start, start); start++) {
      expected.pair(start, actual, start);
    }
    while (start < expectedEnd && start < actualEnd && isAlike(expectedEnd - 1, actualEnd - 1)) {
      expected.pair(--expectedEnd, actual, --actualEnd);
    }
  }

  /** Whether all that is left is a namesake on each side, as above any single edit. */
  private boolean isOneChange() {
    return expectedEnd == start + 1
        && actualEnd == start + 1
        && !expected.isText(start)
        && expected.group(start, SubtreeHashes::label) == actual.group(start, SubtreeHashes::label);
  }

  /** Pairs what stands between the same two anchors: namesakes in order, then renamed nodes. */
  private void pairInGap(int from, int to, int otherFrom, int otherTo) {
    if (from == to || otherFrom == otherTo) {
      return;
    }
    int[] left = expected.freeMarkup(from, to);
    int[] right = actual.freeMarkup(otherFrom, otherTo);
    if (left.length > 0 && right.length > 0) {
      pairAll(
          left, right, CommonSubsequence.of(labels(expected, left), labels(actual, right), null));
      markupIn(from, to, otherFrom, otherTo).asRenamed();
    }
  }

  /** Blames as few pairs as possible for a change of order, and then the smallest. */
  private void markMoves(int[] left) {
    int[] partners = Arrays.stream(left).map(expected::partner).toArray();
    boolean[] inPlace = IncreasingSubsequence.heaviest(partners, i -> weightOf(left[i]));
    for (int i = 0; i < left.length; i++) {
      if (partners[i] != Siblings.FREE && !inPlace[i]) {
        expected.setMoved(left[i]);
      }
    }
  }

  private long weightOf(int index) {
    if (expected.holdsRoot() && expected.kind(index) == Aspect.ELEMENT) {
      return PAIR_WEIGHT * expected.size();
    }
    int size = expected.node(index + 1) - expected.node(index);
    return PAIR_WEIGHT + (expected.isText(index) ? TEXT_WEIGHT : Math.min(size, TEXT_WEIGHT - 1));
  }

  private void pairAll(int[] left, int[] right, int[] partners) {
    for (int i = 0; i < left.length; i++) {
      if (partners[i] != Siblings.FREE) {
        expected.pair(left[i], actual, right[partners[i]]);
      }
    }
  }

  private Pairing markupIn(int from, int to, int otherFrom, int otherTo) {
    int[] left = expected.freeMarkup(from, to);
    return new Pairing(expected, left, actual, actual.freeMarkup(otherFrom, otherTo), fit);
  }

  private boolean isAlike(int index, int otherIndex) {
    return expected.hash(index) == actual.hash(otherIndex) || fits(index, otherIndex);
  }

  private boolean fits(int index, int otherIndex) {
    return fit.fits(expected.node(index), actual.node(otherIndex));
  }

  private int[] freeExceptBlanks(Siblings side, int end) {
    return side.free(start, end, index -> !Whitespace.isBlank(side.nodes(), side.node(index)));
  }

  private static long[] labels(Siblings side, int[] indexes) {
    return Arrays.stream(indexes)
        .mapToLong(index -> side.group(index, SubtreeHashes::label))
        .toArray();
  }

  /** A number for each sibling that it shares with its likely partners, even if it was changed. */
  private final class Tokens {
    private final long[] ofExpected = new long[expected.size()];
    private final long[] ofActual = new long[actual.size()];
    private final Set<Long> doubtful = new HashSet<>();

    Tokens(int[] left, int[] right) {
      int[] changed = assign(expected, left, ofExpected, actual, right);
      int[] otherChanged = assign(actual, right, ofActual, expected, left);
      for (Similarity.Match match :
          Similarity.match(
              expected, changed, actual, otherChanged, SubtreeHashes::label, leniency)) {
        long token = ofExpected[match.expected()];
        ofActual[match.actual()] = token;
        if (!match.isStrong()) {
          doubtful.add(token);
        }
      }
    }

    /** Returns a token that finds no partner where the likeness is too slight to claim a move. */
    long ofMovable(int index) {
      return doubtful.contains(ofExpected[index]) ? ~ofExpected[index] : ofExpected[index];
    }

    /** Fills in one side, and returns its elements that have neither a twin nor a key. */
    private static int[] assign(
        Siblings side, int[] indexes, long[] tokens, Siblings others, int[] otherIndexes) {
      HashBuckets twins =
          new HashBuckets(otherIndexes.length, item -> others.hash(otherIndexes[item]));
      int[] changed = new int[indexes.length];
      int count = 0;
      for (int index : indexes) {
        tokens[index] = side.hash(index);
        if (side.kind(index) != Aspect.ELEMENT || twins.size(tokens[index]) > 0) {
          continue;
        }
        if (side.isKeyed(index)) {
          tokens[index] = side.group(index, SubtreeHashes::label);
        } else {
          changed[count++] = index;
        }
      }
      return Arrays.copyOf(changed, count);
    }
  }
}
