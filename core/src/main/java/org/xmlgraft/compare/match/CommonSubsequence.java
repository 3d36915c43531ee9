package org.xmlgraft.compare.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Aligns two sequences of tokens in near-linear time. If they differ by few edits, Myers' algorithm
 * finds a longest common subsequence. Otherwise the tokens that occur once on each side are paired
 * first. Between those, the search is given a fixed number of edits at a time, and goes on from the
 * furthest point that it reached.
 */
final class CommonSubsequence {
  private static final int MOST_EDITS = 128;
  private static final int UNREACHED = -1;

  /** Says whether two items match although their tokens differ. */
  @FunctionalInterface
  interface Fit {
    boolean test(int index, int otherIndex);
  }

  private final long[] left;
  private final long[] right;
  private final @Nullable Fit fit;
  private final int[] partners;

  private CommonSubsequence(long[] left, long[] right, @Nullable Fit fit) {
    this.left = left;
    this.right = right;
    this.fit = fit;
    partners = free(left.length);
  }

  /** Returns for each item of {@code left} its partner in {@code right}, or {@code FREE}. */
  static int[] of(long[] left, long[] right, @Nullable Fit fit) {
    if (fit != null) {
      return new CommonSubsequence(left, right, fit).align();
    }
    // Items that the other side lacks would only use up the allowance.
    int[] shared = sharedWith(left, right);
    int[] otherShared = sharedWith(right, left);
    int[] found = new CommonSubsequence(pick(left, shared), pick(right, otherShared), null).align();
    int[] partners = free(left.length);
    for (int i = 0; i < shared.length; i++) {
      if (found[i] != Siblings.FREE) {
        partners[shared[i]] = otherShared[found[i]];
      }
    }
    return partners;
  }

  private int[] align() {
    Search whole = new Search(0, left.length, 0, right.length);
    if (whole.run()) {
      whole.keepFurthest();
      return partners;
    }
    int[] unique = uniquePartners();
    boolean[] anchored = IncreasingSubsequence.heaviest(unique, index -> 1);
    int from = 0;
    int otherFrom = 0;
    for (int index = 0; index < left.length; index++) {
      if (anchored[index]) {
        alignInStages(from, index, otherFrom, unique[index]);
        partners[index] = unique[index];
        from = index + 1;
        otherFrom = unique[index] + 1;
      }
    }
    alignInStages(from, left.length, otherFrom, right.length);
    return partners;
  }

  private void alignInStages(int from, int to, int otherFrom, int otherTo) {
    int at = from;
    int otherAt = otherFrom;
    while (at < to && otherAt < otherTo) {
      Search stage = new Search(at, to, otherAt, otherTo);
      stage.run();
      stage.keepFurthest();
      at += stage.furthestX;
      otherAt += stage.furthestY;
    }
  }

  private int[] uniquePartners() {
    HashBuckets own = bucketsOf(left);
    HashBuckets others = bucketsOf(right);
    return Arrays.stream(left)
        .mapToInt(t -> own.size(t) == 1 && others.size(t) == 1 ? others.first(t) : Siblings.FREE)
        .toArray();
  }

  private static int[] sharedWith(long[] tokens, long[] otherTokens) {
    HashBuckets others = bucketsOf(otherTokens);
    return IntStream.range(0, tokens.length).filter(i -> others.size(tokens[i]) > 0).toArray();
  }

  private static HashBuckets bucketsOf(long[] tokens) {
    return new HashBuckets(tokens.length, index -> tokens[index]);
  }

  private static long[] pick(long[] tokens, int[] indexes) {
    return Arrays.stream(indexes).mapToLong(index -> tokens[index]).toArray();
  }

  private static int[] free(int count) {
    int[] partners = new int[count];
    Arrays.fill(partners, Siblings.FREE);
    return partners;
  }

  /**
   * One search from the start of a range. Row d holds how many items of the left side can be passed
   * with d edits, for each number of them that skip an item of the left side.
   */
  private final class Search {
    private final int from;
    private final int otherFrom;
    private final int width;
    private final int height;
    private final List<int[]> rows = new ArrayList<>();
    private int furthestEdits;
    private int furthestSkips;
    private int furthestX;
    private int furthestY;

    Search(int from, int to, int otherFrom, int otherTo) {
      this.from = from;
      this.otherFrom = otherFrom;
      width = to - from;
      height = otherTo - otherFrom;
    }

    /** Returns whether the end of both sides was reached. */
    boolean run() {
      for (int edits = 0; edits <= MOST_EDITS; edits++) {
        int[] row = new int[edits + 1];
        rows.add(row);
        for (int skips = 0; skips <= edits; skips++) {
          row[skips] = advance(edits, skips);
          if (furthestX == width && furthestY == height) {
            return true;
          }
        }
      }
      return false;
    }

    void keepFurthest() {
      int skips = furthestSkips;
      for (int edits = furthestEdits; edits >= 0; edits--) {
        int entry = entry(edits, skips);
        for (int x = entry; x < rows.get(edits)[skips]; x++) {
          partners[from + x] = otherFrom + heightAt(x, edits, skips);
        }
        if (edits > 0 && entry == afterSkippingLeft(edits, skips)) {
          skips--;
        }
      }
    }

    private int advance(int edits, int skips) {
      int x = entry(edits, skips);
      if (x == UNREACHED) {
        return UNREACHED;
      }
      int y = heightAt(x, edits, skips);
      while (x < width && y < height && matches(from + x, otherFrom + y)) {
        x++;
        y++;
      }
      if (x + y > furthestX + furthestY || (x + y == furthestX + furthestY && isLevel(x, y))) {
        furthestEdits = edits;
        furthestSkips = skips;
        furthestX = x;
        furthestY = y;
      }
      return x;
    }

    /** Whether a point is nearer than the furthest so far to the straight way to the end. */
    private boolean isLevel(int x, int y) {
      return Math.abs((long) x * height - (long) y * width)
          < Math.abs((long) furthestX * height - (long) furthestY * width);
    }

    private int entry(int edits, int skips) {
      return edits == 0
          ? 0
          : Math.max(afterSkippingLeft(edits, skips), afterSkippingRight(edits, skips));
    }

    private int afterSkippingLeft(int edits, int skips) {
      int x = skips == 0 ? UNREACHED : rows.get(edits - 1)[skips - 1];
      return x == UNREACHED || x == width ? UNREACHED : x + 1;
    }

    private int afterSkippingRight(int edits, int skips) {
      int x = skips == edits ? UNREACHED : rows.get(edits - 1)[skips];
      return x == UNREACHED || heightAt(x, edits, skips) > height ? UNREACHED : x;
    }

    private static int heightAt(int x, int edits, int skips) {
      return x - skips + (edits - skips);
    }

    private boolean matches(int index, int otherIndex) {
      return left[index] == right[otherIndex] || (fit != null && fit.test(index, otherIndex));
    }
  }
}
