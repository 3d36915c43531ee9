package org.xmlgraft.compare.match;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Finds the heaviest increasing subsequence in n log n time: the pairs that did not move. */
final class IncreasingSubsequence {
  private IncreasingSubsequence() {}

  /** Marks the increasing values of the greatest total weight. Negative values are skipped. */
  static boolean[] heaviest(int[] values, IntToLongFunction weightAt) {
    // Items are numbered from 1, so that 0 can stand for the empty sequence.
    long[] totals = new long[values.length + 1];
    int[] previous = new int[values.length + 1];
    int[] bestUpTo = new int[Arrays.stream(values).max().orElse(0) + 2]; // A Fenwick tree.
    int last = 0;
    for (int item = 1; item <= values.length; item++) {
      int value = values[item - 1];
      if (value < 0) {
        continue;
      }
      int before = 0;
      for (int at = value; at > 0; at -= at & -at) {
        before = totals[bestUpTo[at]] > totals[before] ? bestUpTo[at] : before;
      }
      previous[item] = before;
      totals[item] = totals[before] + weightAt.applyAsLong(item - 1);
      for (int at = value + 1; at < bestUpTo.length; at += at & -at) {
        bestUpTo[at] = totals[item] > totals[bestUpTo[at]] ? item : bestUpTo[at];
      }
      last = totals[item] >= totals[last] ? item : last;
    }
    boolean[] chosen = new boolean[values.length];
    for (int item = last; item > 0; item = previous[item]) {
      chosen[item - 1] = true;
    }
    return chosen;
  }
}
