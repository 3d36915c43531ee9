package org.xmlgraft.compare.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the siblings on the other side that a node is tried against. Normally those are all that
 * have its name. If there are too many, they are a few that share its rarest features.
 */
final class FitCandidates {
  private static final int MOST_BY_FEATURES = 64;

  private final Siblings actual;
  private final int[] right;
  private final Leniency leniency;
  private final HashBuckets byName;
  private int[] indexed = {};
  private @Nullable FeatureIndex byFeatures;

  /** Offers these siblings of the actual side. */
  FitCandidates(Siblings actual, int[] right, Leniency leniency) {
    this.actual = actual;
    this.right = right;
    this.leniency = leniency;
    byName = new HashBuckets(right.length, item -> actual.group(right[item], SubtreeHashes::name));
  }

  /** Whether {@link #of} names every sibling that may fit this one. */
  boolean areCompleteFor(Siblings side, int index) {
    return byName.size(side.group(index, SubtreeHashes::name)) <= FitMatching.MOST_LOOKALIKES;
  }

  int[] of(Siblings expected, int index) {
    if (areCompleteFor(expected, index)) {
      long name = expected.group(index, SubtreeHashes::name);
      int[] namesakes = new int[byName.size(name)];
      for (int i = 0, item = byName.first(name); i < namesakes.length; item = byName.after(item)) {
        namesakes[i++] = right[item];
      }
      return namesakes;
    }
    if (byFeatures == null) {
      byFeatures = indexFeatures();
    }
    int[] found = byFeatures.sharing(featuresOf(expected, index));
    Arrays.setAll(found, i -> indexed[found[i]]);
    return found;
  }

  private FeatureIndex indexFeatures() {
    List<Integer> many =
        Arrays.stream(actual.freeAmong(right))
            .filter(index -> !areCompleteFor(actual, index))
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    // Each round gets other candidates among many that share a feature, the same in every run.
    Collections.shuffle(many, new Random(many.size()));
    indexed = many.stream().mapToInt(Integer::intValue).toArray();
    long[][] features = new long[indexed.length][];
    Arrays.setAll(features, item -> featuresOf(actual, indexed[item]));
    return new FeatureIndex(features, MOST_BY_FEATURES);
  }

  /** The key and name are features too, for an element that is nothing but placeholders. */
  private long[] featuresOf(Siblings side, int index) {
    long[] inner = Similarity.featuresOf(side, index, SubtreeHashes::name, leniency).all();
    long[] features = Arrays.copyOf(inner, inner.length + (side.isKeyed(index) ? 2 : 1));
    features[inner.length] = side.group(index, SubtreeHashes::label);
    features[features.length - 1] = side.group(index, SubtreeHashes::name);
    return features;
  }
}
