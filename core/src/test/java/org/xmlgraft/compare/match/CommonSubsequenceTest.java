package org.xmlgraft.compare.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CommonSubsequenceTest {
  private static final int SEEDS = Integer.getInteger("xmlgraft.seeds", 150);

  @Test
  void findsALongestCommonSubsequenceWhenEditsAreFew() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      long[] left = random.longs(random.nextInt(40), 0, 4).toArray();
      long[] right = random.longs(random.nextInt(40), 0, 5).toArray();
      assertEquals(longestCommonLength(left, right), checkedLength(left, right), "seed " + seed);
    }
  }

  @Test
  void staysNearTheLongestWhenEditsAreMany() {
    Random random = new Random(1);
    long[] left = random.longs(1500, 0, 6).toArray();
    long[] right = random.longs(1400, 0, 6).toArray();
    assertTrue(checkedLength(left, right) > 0.95 * longestCommonLength(left, right));
  }

  private static int checkedLength(long[] left, long[] right) {
    int[] partners = CommonSubsequence.of(left, right, null);
    int last = -1;
    for (int i = 0; i < left.length; i++) {
      if (partners[i] != Siblings.FREE) {
        assertTrue(partners[i] > last);
        assertEquals(left[i], right[partners[i]]);
        last = partners[i];
      }
    }
    return (int) Arrays.stream(partners).filter(partner -> partner != Siblings.FREE).count();
  }

  private static int longestCommonLength(long[] left, long[] right) {
    int[][] lengths = new int[left.length + 1][right.length + 1];
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length; j++) {
        lengths[i + 1][j + 1] =
            left[i] == right[j]
                ? lengths[i][j] + 1
                : Math.max(lengths[i][j + 1], lengths[i + 1][j]);
      }
    }
    return lengths[left.length][right.length];
  }
}
