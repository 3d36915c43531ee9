package org.xmlgraft.compare.match;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;

/**
 * The children of one node, numbered from 0, and the partners they have found on the other side.
 */
public final class Siblings {
  /** The partner of a sibling that has none. */
  public static final int FREE = -1;

  /** Gives a node a hash that its partner must share. */
  @FunctionalInterface
  interface Grouping {
    long of(SubtreeHashes side, int node);
  }

  private final SubtreeHashes hashes;
  private final int parent;
  private final int[] children;
  private final int[] partners;
  private final BitSet moved = new BitSet(0);

  /** Lists the children of a node, all without partners. */
  public Siblings(SubtreeHashes hashes, int parent) {
    this(hashes, parent, childrenOf(hashes.nodes(), parent));
  }

  private Siblings(SubtreeHashes hashes, int parent, int[] children) {
    this.hashes = hashes;
    this.parent = parent;
    this.children = children;
    partners = new int[children.length];
    Arrays.fill(partners, FREE);
  }

  /** Lists nodes from anywhere in a recording, to be paired in any order. They have no parent. */
  public static Siblings among(SubtreeHashes hashes, int[] nodes) {
    return new Siblings(hashes, -1, nodes);
  }

  private static int[] childrenOf(Recording nodes, int parent) {
    int first = nodes.firstChild(parent);
    int count = 0;
    for (int child = first; child < nodes.end(parent); child = nodes.end(child)) {
      count++;
    }
    int[] children = new int[count];
    for (int i = 0, child = first; i < count; child = nodes.end(child)) {
      children[i++] = child;
    }
    return children;
  }

  SubtreeHashes hashes() {
    return hashes;
  }

  /** Returns the recording that the siblings are in. */
  public Recording nodes() {
    return hashes.nodes();
  }

  /** Returns the node whose children these are. */
  public int parent() {
    return parent;
  }

  /** Whether these are the children of a document, whose one element is always paired. */
  boolean holdsRoot() {
    return parent == 0 && !nodes().isFragment();
  }

  /** Returns the number of siblings. */
  public int size() {
    return children.length;
  }

  /** Returns the node of a sibling, or for {@link #size} the node that follows them all. */
  public int node(int index) {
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

  /** Whether a sibling is text. */
  public boolean isText(int index) {
    return kind(index) == Aspect.TEXT;
  }

  boolean isKeyed(int index) {
    return hashes.isKeyed(children[index]);
  }

  /** Returns the index of a sibling's partner, or {@link #FREE}. */
  public int partner(int index) {
    return partners[index];
  }

  /** Whether a sibling has no partner. */
  public boolean isFree(int index) {
    return partners[index] == FREE;
  }

  /** Whether a sibling of the expected side has a partner that is out of order. */
  public boolean isMoved(int index) {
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
  public int[] free(int from, int to, IntPredicate test) {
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
  public int[] freeMarkup(int from, int to) {
    return free(from, to, index -> !isText(index));
  }

  /** Returns the nodes of the siblings in a range that are text. */
  int[] textNodes(int from, int to) {
    int[] found = new int[to - from];
    int count = 0;
    for (int index = from; index < to; index++) {
      if (isText(index)) {
        found[count++] = children[index];
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns those of some siblings that have no partner. */
  int[] freeAmong(int[] indexes) {
    return Arrays.stream(indexes).filter(this::isFree).toArray();
  }
}
