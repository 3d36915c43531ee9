package org.xmlgraft.compare.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Pairs changed siblings by how many {@link Features} they share, the most similar first. */
final class Similarity {
  private static final int CANDIDATES = 12;
  private static final double DEEP_WEIGHT = 0.1;

  /**
   * Two siblings that have something in common.
   *
   * @param isStrong whether they share half of their children, or of what is further down
   */
  record Match(int expected, int actual, double score, boolean isStrong) {}

  private Similarity() {}

  static List<Match> match(
      Siblings expected,
      int[] left,
      Siblings actual,
      int[] right,
      Siblings.Grouping grouping,
      Leniency leniency) {
    if (left.length == 0 || right.length == 0) {
      return List.of();
    }
    Features[] others =
        Arrays.stream(right)
            .mapToObj(index -> featuresOf(actual, index, grouping, leniency))
            .toArray(Features[]::new);
    FeatureIndex candidates =
        new FeatureIndex(
            Arrays.stream(others).map(Features::all).toArray(long[][]::new), CANDIDATES);
    List<Match> possible = new ArrayList<>();
    for (int index : left) {
      Features own = featuresOf(expected, index, grouping, leniency);
      for (int item : candidates.sharing(own.all())) {
        double near = own.near().overlap(others[item].near());
        double deep = own.deep().overlap(others[item].deep());
        boolean isStrong = near >= 0.5 || deep >= 0.5;
        possible.add(new Match(index, right[item], near + DEEP_WEIGHT * deep, isStrong));
      }
    }
    return oneToOne(possible);
  }

  static Features featuresOf(
      Siblings side, int index, Siblings.Grouping grouping, Leniency leniency) {
    return Features.of(side.hashes(), side.node(index), side.group(index, grouping), leniency);
  }

  private static List<Match> oneToOne(List<Match> possible) {
    possible.sort(
        Comparator.comparingDouble(Match::score)
            .reversed()
            .thenComparingInt(Match::expected)
            .thenComparingInt(Match::actual));
    BitSet takenLeft = new BitSet();
    BitSet takenRight = new BitSet();
    List<Match> chosen = new ArrayList<>();
    for (Match match : possible) {
      if (!takenLeft.get(match.expected) && !takenRight.get(match.actual)) {
        takenLeft.set(match.expected);
        takenRight.set(match.actual);
        chosen.add(match);
      }
    }
    return chosen;
  }
}
