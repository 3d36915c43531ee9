package org.xmlgraft.compare.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds a maximum matching among siblings that fit each other without being equal, such as numbers
 * within a tolerance. One sibling may fit several, so it gives up the first partner that it found
 * if that lets another sibling have one too.
 */
final class FitMatching {
  /** Up to this many siblings, each is tried against all. */
  static final int EXHAUSTIVE = 64;

  private static final int ENOUGH_FITS = 4;

  private final Siblings expected;
  private final int[] left;
  private final Siblings actual;
  private final int[] right;
  private final Leniency leniency;
  private final int[][] fits;
  private final int[] partnerOfLeft;
  private final int[] partnerOfRight;
  private final int[] reachedFrom;
  private final int[] queue;

  FitMatching(Siblings expected, int[] left, Siblings actual, int[] right, Leniency leniency) {
    this.expected = expected;
    this.left = left;
    this.actual = actual;
    this.right = right.length <= EXHAUSTIVE ? right : shuffled(right);
    this.leniency = leniency;
    fits = new int[left.length][];
    partnerOfLeft = new int[left.length];
    partnerOfRight = new int[right.length];
    reachedFrom = new int[right.length];
    queue = new int[left.length];
    Arrays.fill(partnerOfLeft, Siblings.FREE);
    Arrays.fill(partnerOfRight, Siblings.FREE);
  }

  void pair() {
    findFits();
    boolean improved = true;
    for (int phase = 0; improved && phase < EXHAUSTIVE; phase++) {
      improved = false;
      Arrays.fill(reachedFrom, Siblings.FREE);
      for (int item = 0; item < left.length; item++) {
        improved |= partnerOfLeft[item] == Siblings.FREE && findPartner(item);
      }
    }
    for (int item = 0; item < left.length; item++) {
      if (partnerOfLeft[item] != Siblings.FREE) {
        expected.pair(left[item], actual, right[partnerOfLeft[item]]);
      }
    }
  }

  private void findFits() {
    if (right.length <= EXHAUSTIVE) {
      Arrays.setAll(fits, item -> fitting(item, IntStream.range(0, right.length)).toArray());
      return;
    }
    long[][] features = new long[right.length][];
    Arrays.setAll(features, item -> featuresOf(actual, right[item]));
    FeatureIndex candidates = new FeatureIndex(features, EXHAUSTIVE);
    for (int item = 0; item < left.length; item++) {
      IntStream others = Arrays.stream(candidates.sharing(featuresOf(expected, left[item])));
      fits[item] = fitting(item, others).limit(ENOUGH_FITS).toArray();
    }
  }

  /** Gives each round other candidates among many that share a feature, the same in every run. */
  private static int[] shuffled(int[] indexes) {
    List<Integer> list =
        Arrays.stream(indexes).boxed().collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(list, new Random(indexes.length));
    return list.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The name is a feature too, for an element that is nothing but placeholders. */
  private long[] featuresOf(Siblings side, int index) {
    long[] features = Similarity.featuresOf(side, index, SubtreeHashes::name, leniency).all();
    long[] named = Arrays.copyOf(features, features.length + 1);
    named[features.length] = side.group(index, SubtreeHashes::name);
    return named;
  }

  private IntStream fitting(int item, IntStream others) {
    int index = left[item];
    return others.filter(
        other ->
            expected.hash(index) == actual.hash(right[other])
                || leniency.seemsToFit(expected.node(index), actual.node(right[other])));
  }

  /** Searches breadth first for a chain of exchanges that ends at a free sibling. */
  private boolean findPartner(int seeker) {
    int count = 0;
    queue[count++] = seeker;
    for (int head = 0; head < count; head++) {
      int item = queue[head];
      for (int other : fits[item]) {
        if (partnerOfRight[other] == Siblings.FREE) {
          reachedFrom[other] = item;
          exchangeBackFrom(other);
          return true;
        }
      }
      for (int other : fits[item]) {
        if (reachedFrom[other] == Siblings.FREE) {
          reachedFrom[other] = item;
          queue[count++] = partnerOfRight[other];
        }
      }
    }
    return false;
  }

  private void exchangeBackFrom(int free) {
    for (int other = free; other != Siblings.FREE; ) {
      int item = reachedFrom[other];
      int givenUp = partnerOfLeft[item];
      partnerOfLeft[item] = other;
      partnerOfRight[other] = item;
      other = givenUp;
    }
  }
}
