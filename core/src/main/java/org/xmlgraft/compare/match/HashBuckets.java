package org.xmlgraft.compare.match;

import java.util.BitSet;
import java.util.function.IntToLongFunction;

/** Items, numbered from 0, grouped by their hashes. Each group is a queue in the items' order. */
public final class HashBuckets {
  /** Stands for no item. */
  public static final int NONE = -1;

  // A slot is a hash and, beside it in the same cache line, its group's size and first item.
  private final long[] slots;
  private final int[] next;
  private final int shift;
  private final BitSet closed = new BitSet(0);

  /** Groups the items from 0 to {@code count} by their hashes. */
  public HashBuckets(int count, IntToLongFunction hashOf) {
    int capacity = Integer.highestOneBit(Math.max(count, 1) * 3);
    slots = new long[Math.multiplyExact(capacity, 2)];
    next = new int[count];
    shift = Long.SIZE - Integer.numberOfTrailingZeros(capacity);
    for (int item = count - 1; item >= 0; item--) {
      long hash = hashOf.applyAsLong(item);
      int slot = slotOf(hash);
      next[item] = firstAt(slot);
      slots[slot] = hash;
      store(slot, sizeAt(slot) + 1, item);
    }
  }

  /** Returns how many items had this hash at first. */
  int size(long hash) {
    return sizeAt(slotOf(hash));
  }

  int first(long hash) {
    return firstAt(slotOf(hash));
  }

  int after(int item) {
    return next[item];
  }

  /** Removes and returns the first item with this hash. */
  public int poll(long hash) {
    int slot = slotOf(hash);
    int item = firstAt(slot);
    if (item != NONE) {
      store(slot, sizeAt(slot), next[item]);
    }
    return item;
  }

  /** Returns the first item with this hash, and starts the next call one item on, in a circle. */
  int rotate(long hash) {
    int slot = slotOf(hash);
    int item = firstAt(slot);
    if (item != NONE) {
      closeCircle(item);
      store(slot, sizeAt(slot), next[item]);
    }
    return item;
  }

  private void closeCircle(int first) {
    if (closed.get(first)) {
      return;
    }
    int last = first;
    for (int item = first; item != NONE; item = next[item]) {
      closed.set(item);
      last = item;
    }
    next[last] = first;
  }

  private int slotOf(long hash) {
    int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> shift) * 2;
    while (slots[slot + 1] != 0 && slots[slot] != hash) {
      slot = (slot + 2) & (slots.length - 1);
    }
    return slot;
  }

  private int sizeAt(int slot) {
    return (int) (slots[slot + 1] >>> Integer.SIZE);
  }

  private int firstAt(int slot) {
    return (int) slots[slot + 1] - 1;
  }

  private void store(int slot, int size, int first) {
    slots[slot + 1] = ((long) size << Integer.SIZE) | (first + 1);
  }
}
