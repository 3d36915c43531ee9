package org.xmlgraft.compare.match;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.xmlgraft.compare.record.HashFunction;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.Whitespace;

/**
 * What an element can be recognised by when it has changed, as sorted hashes.
 *
 * @param near its attributes and children
 * @param deep the first few nodes further down
 */
record Features(Hashed near, Hashed deep) {
  private static final int MOST_DEEP = 64;

  /** A set of hashes. */
  static final class Hashed {
    private final long[] sorted;

    private Hashed(LongStream.Builder hashes) {
      long[] all = hashes.build().toArray();
      Arrays.sort(all);
      int count = 0;
      for (int i = 0; i < all.length; i++) {
        if (i == 0 || all[i] != all[i - 1]) {
          all[count++] = all[i];
        }
      }
      sorted = Arrays.copyOf(all, count);
    }

    /** Returns the share, from 0 to 1, that two sets have in common. */
    double overlap(Hashed other) {
      long[] few = sorted.length < other.sorted.length ? sorted : other.sorted;
      long[] many = sorted.length < other.sorted.length ? other.sorted : sorted;
      int shared = 0;
      for (long hash : few) {
        shared += Arrays.binarySearch(many, hash) >= 0 ? 1 : 0;
      }
      return shared == 0 ? 0 : 2.0 * shared / (few.length + many.length);
    }
  }

  static Features of(SubtreeHashes side, int element, long group, Leniency leniency) {
    Recording nodes = side.nodes();
    LongStream.Builder near = LongStream.builder();
    LongStream.Builder deep = LongStream.builder();
    int allowance = MOST_DEEP;
    for (int child = element + 1; child < nodes.end(element); child = nodes.end(child)) {
      add(near, side, child, group, leniency);
      for (int node = child + 1; node < nodes.end(child) && allowance > 0; node++, allowance--) {
        add(deep, side, node, ~group, leniency);
      }
    }
    return new Features(new Hashed(near), new Hashed(deep));
  }

  long[] all() {
    long[] all = Arrays.copyOf(near.sorted, near.sorted.length + deep.sorted.length);
    System.arraycopy(deep.sorted, 0, all, near.sorted.length, deep.sorted.length);
    return all;
  }

  private static void add(
      LongStream.Builder features, SubtreeHashes side, int node, long group, Leniency leniency) {
    Recording nodes = side.nodes();
    if (Whitespace.isBlank(nodes, node)) {
      return;
    }
    double scaled = leniency.inCells(nodes, node);
    if (Double.isNaN(scaled)) {
      features.add(HashFunction.mix(group, side.of(node)));
    } else {
      // Two numbers within the tolerance share a cell in at least one of two staggered grids.
      long name = HashFunction.mix(group, side.name(node));
      features.add(HashFunction.mix(name, Double.doubleToLongBits(Math.floor(scaled))));
      features.add(HashFunction.mix(~name, Double.doubleToLongBits(Math.floor(scaled + 0.5))));
    }
  }
}
