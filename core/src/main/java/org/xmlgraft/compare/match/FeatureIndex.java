package org.xmlgraft.compare.match;

import java.util.Arrays;

/**
 * Finds a few siblings that share {@link Features} with a given one, which saves trying them all.
 */
final class FeatureIndex {
  private final int most;
  private final int[] owners;
  private final HashBuckets byFeature;
  private final int[] lastAskedBy;
  private int asker;

  /** Indexes the features of each item, and will name at most {@code most} items at a time. */
  FeatureIndex(long[][] features, int most) {
    this.most = most;
    long[] all = Arrays.stream(features).flatMapToLong(Arrays::stream).toArray();
    owners = new int[all.length];
    int at = 0;
    for (int item = 0; item < features.length; item++) {
      Arrays.fill(owners, at, at + features[item].length, item);
      at += features[item].length;
    }
    byFeature = new HashBuckets(all.length, entry -> all[entry]);
    lastAskedBy = new int[features.length];
  }

  /**
   * Returns items that share a feature, those with the rarest first. Among many with the same
   * feature, each caller is sent one further along, so that the nth tends to meet the nth.
   */
  int[] sharing(long[] features) {
    long[] byRarity = new long[features.length];
    for (int i = 0; i < features.length; i++) {
      byRarity[i] = ((long) byFeature.size(features[i]) << Integer.SIZE) | i;
    }
    Arrays.sort(byRarity);
    asker++;
    int[] found = new int[most];
    int count = 0;
    for (long ranked : byRarity) {
      int size = (int) (ranked >>> Integer.SIZE);
      if (count == most || (count > 0 && size > most)) {
        break;
      }
      int entry = byFeature.rotate(features[(int) ranked]);
      for (int i = 0; i < size && count < most; i++, entry = byFeature.after(entry)) {
        if (lastAskedBy[owners[entry]] != asker) {
          lastAskedBy[owners[entry]] = asker;
          found[count++] = owners[entry];
        }
      }
    }
    return Arrays.copyOf(found, count);
  }
}
