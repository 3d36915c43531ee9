package org.xmlgraft.compare.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;

/**
 * Finds a maximum matching among siblings that fit each other without being equal, such as numbers
 * within a tolerance. One sibling may fit several, so it gives up the partner that it found first
 * if that lets another sibling have one too. Pairs are tried only as the search gets to them.
 */
final class FitMatching implements SiblingSearch {
  /** Up to this many siblings of one name, no pairing is overlooked. */
  static final int MOST_LOOKALIKES = 256;

  private static final int LONGEST_SEARCH_AMONG_MORE = 16;

  private final Siblings expected;
  private final Siblings actual;
  private final Leniency leniency;
  private final boolean allOrNothing;
  private final int[] right;
  private int[] seekers;
  private FitCandidates candidates;
  private @Nullable HashBuckets twins;

  // For each expected sibling: its candidates, which of them were tried, and which of those fit.
  private final int[][] candidatesOf;
  private final BitSet[] tried;
  private final BitSet[] fitting;

  // The search for one seeker's partner. It is breadth first, for a chain of exchanges that ends at
  // a free sibling. The candidates of each queued sibling are passed twice: first the free ones.
  private final List<Integer> queue = new ArrayList<>();
  private final Map<Integer, Integer> reachedFrom = new HashMap<>();
  private int seeker;
  private int head;
  private int step;

  private int asked;
  private int askedOther;
  private boolean failed;

  /** Prepares to pair as many of these siblings as possible. */
  FitMatching(Siblings expected, int[] left, Siblings actual, int[] right, Leniency leniency) {
    this(expected, left, actual, right, leniency, false);
  }

  private FitMatching(
      Siblings expected,
      int[] left,
      Siblings actual,
      int[] right,
      Leniency leniency,
      boolean allOrNothing) {
    this.expected = expected;
    this.actual = actual;
    this.leniency = leniency;
    this.allOrNothing = allOrNothing;
    this.right = right;
    seekers = left;
    candidates = new FitCandidates(actual, right, leniency);
    twins = new HashBuckets(right.length, item -> actual.hash(right[item]));
    candidatesOf = new int[left.length == 0 ? 0 : left[left.length - 1] + 1][];
    tried = new BitSet[candidatesOf.length];
    fitting = new BitSet[candidatesOf.length];
  }

  /** Returns a search for whether all the children of two elements fit, in any order. */
  static SiblingSearch ofAll(Siblings expected, Siblings actual, Leniency leniency) {
    int[] left = expected.freeMarkup(0, expected.size());
    int[] right = actual.freeMarkup(0, actual.size());
    FitMatching matching = new FitMatching(expected, left, actual, right, leniency, true);
    boolean hasExtras = right.length > left.length;
    Gap all = new Gap(expected, 0, expected.size(), actual, 0, actual.size());
    matching.failed =
        right.length < left.length
            || (hasExtras && !leniency.allowsExtra(Aspect.ELEMENT))
            || !leniency.textFits(all, hasExtras);
    return matching;
  }

  @Override
  public boolean advance() {
    if (failed || asksAboutTwin()) {
      return !failed;
    }
    do {
      for (; seeker < seekers.length; seeker++) {
        int index = seekers[seeker];
        if (expected.isFree(index) && searchAsks(index)) {
          return true;
        }
        if (allOrNothing && expected.isFree(index) && candidates.areCompleteFor(expected, index)) {
          return false;
        }
      }
    } while (startsAnotherRound());
    return false;
  }

  @Override
  public int node() {
    return expected.node(asked);
  }

  @Override
  public int otherNode() {
    return actual.node(askedOther);
  }

  @Override
  public void answer(boolean fits) {
    if (twins == null) {
      int candidate = step % candidatesOf[asked].length;
      tried[asked].set(candidate);
      fitting[asked].set(candidate, fits);
    } else if (fits) {
      expected.pair(asked, actual, askedOther);
    }
  }

  @Override
  public boolean succeeded() {
    return !failed
        && expected.freeAmong(seekers).length == 0
        && Arrays.stream(actual.freeAmong(right))
            .allMatch(index -> leniency.allowsExtra(actual.kind(index)));
  }

  /** Before any search, each sibling tries one that has its hash. */
  private boolean asksAboutTwin() {
    if (twins == null) {
      return false;
    }
    while (seeker < seekers.length) {
      asked = seekers[seeker++];
      int item = twins.poll(expected.hash(asked));
      if (item != HashBuckets.NONE) {
        askedOther = right[item];
        return true;
      }
    }
    twins = null;
    seeker = 0;
    return false;
  }

  /** Begins or goes on with the search for a partner, and says whether it stopped at a question. */
  private boolean searchAsks(int index) {
    if (queue.isEmpty()) {
      queue.add(index);
    }
    for (; head < queue.size() && expected.isFree(index); head++, step = 0) {
      if (passAsks(queue.get(head))) {
        return true;
      }
    }
    queue.clear();
    reachedFrom.clear();
    head = 0;
    return false;
  }

  private boolean passAsks(int index) {
    if (candidatesOf[index] == null) {
      candidatesOf[index] = candidates.of(expected, index);
      tried[index] = new BitSet();
      fitting[index] = new BitSet();
    }
    int[] others = candidatesOf[index];
    for (; step < 2 * others.length; step++) {
      int candidate = step % others.length;
      int other = others[candidate];
      boolean isFree = actual.isFree(other);
      if (step < others.length ? !isFree : isFree || !isWorthAnExchange(other)) {
        continue;
      }
      if (!tried[index].get(candidate)) {
        asked = index;
        askedOther = other;
        return true;
      }
      if (fitting[index].get(candidate)) {
        reachedFrom.put(other, index);
        if (isFree) {
          exchangeBackFrom(other);
          return false;
        }
        queue.add(actual.partner(other));
      }
    }
    return false;
  }

  private boolean isWorthAnExchange(int other) {
    // Among very many namesakes, a search that fails must not read them all.
    int longestQueue =
        candidates.areCompleteFor(actual, other) ? MOST_LOOKALIKES : LONGEST_SEARCH_AMONG_MORE;
    return queue.size() <= longestQueue && !reachedFrom.containsKey(other);
  }

  private void exchangeBackFrom(int free) {
    for (int other = free; other != Siblings.FREE; ) {
      int index = Objects.requireNonNull(reachedFrom.get(other));
      int givenUp = expected.partner(index);
      expected.pair(index, actual, other);
      other = givenUp;
    }
  }

  /**
   * A round among many sees only some candidates. Each must thin them out, or they would add up.
   */
  private boolean startsAnotherRound() {
    int[] left = expected.freeAmong(seekers);
    if (seekers.length - left.length <= seekers.length / 20
        || Arrays.stream(left).allMatch(index -> candidates.areCompleteFor(expected, index))) {
      return false;
    }
    seekers = left;
    seeker = 0;
    candidates = new FitCandidates(actual, actual.freeAmong(right), leniency);
    Arrays.fill(candidatesOf, null);
    return true;
  }
}
