package org.xmlgraft.compare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The children of one node, numbered from 0, and the partners they have found on the other side.
 */
final class Siblings {
  static final int FREE = -1;

  /** Gives a node a hash that its partner must share. */
  @FunctionalInterface
  interface Grouping {
    long of(Hashes side, int node);
  }

  private final Hashes hashes;
  private final int parent;
  private final int[] children;
  private final int[] partners;
  private final BitSet moved = new BitSet(0);

  Siblings(Hashes hashes, int parent) {
    this.hashes = hashes;
    this.parent = parent;
    Recording nodes = hashes.nodes();
    int first = nodes.firstChild(parent);
    int count = 0;
    for (int child = first; child < nodes.end(parent); child = nodes.end(child)) {
      count++;
    }
    children = new int[count];
    for (int i = 0, child = first; i < count; child = nodes.end(child)) {
      children[i++] = child;
    }
    partners = new int[count];
    Arrays.fill(partners, FREE);
  }

  Hashes hashes() {
    return hashes;
  }

  Recording nodes() {
    return hashes.nodes();
  }

  int parent() {
    return parent;
  }

  int size() {
    return children.length;
  }

  /** Returns the node of a sibling, or for {@link #size} the node that follows them all. */
  int node(int index) {
    return index < children.length ? children[index] : nodes().end(parent);
  }

  long hash(int index) {
    return hashes.of(children[index]);
  }

  long group(int index, Grouping grouping) {
    return grouping.of(hashes, children[index]);
  }

  Aspect kind(int index) {
    return nodes().kind(children[index]);
  }

  boolean isText(int index) {
    return kind(index) == Aspect.TEXT;
  }

  boolean isKeyed(int index) {
    return hashes.isKeyed(children[index]);
  }

  int partner(int index) {
    return partners[index];
  }

  boolean isFree(int index) {
    return partners[index] == FREE;
  }

  boolean isMoved(int index) {
    return moved.get(index);
  }

  void pair(int index, Siblings others, int otherIndex) {
    partners[index] = otherIndex;
    others.partners[otherIndex] = index;
  }

  void setMoved(int index) {
    moved.set(index);
  }

  /** Returns the siblings in a range that have no partner and pass a test. */
  int[] free(int from, int to, IntPredicate test) {
    int[] found = new int[to - from];
    int count = 0;
    for (int index = from; index < to; index++) {
      if (isFree(index) && test.test(index)) {
        found[count++] = index;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns the siblings in a range that have no partner and are not text. */
  int[] freeMarkup(int from, int to) {
    return free(from, to, index -> !isText(index));
  }

  /** Returns those of some siblings that have no partner. */
  int[] freeAmong(int[] indexes) {
    return Arrays.stream(indexes).filter(this::isFree).toArray();
  }
}
