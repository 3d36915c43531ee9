package org.xmlgraft.write.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.match.Alignment;
import org.xmlgraft.compare.match.Siblings;
import org.xmlgraft.compare.match.SubtreeFit;
import org.xmlgraft.compare.match.SubtreeHashes;
import org.xmlgraft.compare.record.HashFunction;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.Settings;

/** Says for each node of the tree, other than text, which node of the original it stands for. */
final class Partners {
  static final int NONE = -1;

  private record Pair(int old, int node) {}

  private final ParsedOriginal original;
  private final RecordedDocument tree;
  private final Recording olds;
  private final Recording nodes;
  private final int[] partners;
  private final BitSet inPlace = new BitSet();
  private final BitSet unchanged = new BitSet();

  Partners(ParsedOriginal original, RecordedDocument tree) {
    this.original = original;
    this.tree = tree;
    olds = original.nodes();
    nodes = tree.nodes();
    partners = new int[nodes.size()];
    Arrays.fill(partners, NONE);
    partners[0] = 0;
    if (areIdentical(0, 0)) {
      unchanged.set(0);
    } else {
      new Search().run();
    }
  }

  /** Returns a node's partner, or {@link #NONE}. Its parent must have been {@link #enter}ed. */
  int of(int node) {
    return partners[node];
  }

  /** Whether a node's partner has the same parent, and is in order with the others that are. */
  boolean isInPlace(int node) {
    return inPlace.get(node);
  }

  /** Whether a node and its partner have the same content, all the way down. */
  boolean isUnchanged(int node) {
    return unchanged.get(node);
  }

  /** Prepares for questions about a node's children, which so far only a changed node needed. */
  void enter(int parent) {
    if (unchanged.get(parent)) {
      for (int child = nodes.firstChild(parent);
          child < nodes.end(parent);
          child = nodes.end(child)) {
        partners[child] = child - parent + partners[parent];
        inPlace.set(child);
        unchanged.set(child);
      }
    }
  }

  /** Compares two subtrees. A model may lose a CDATA section, so only a new one is a change. */
  boolean areIdentical(int old, int node) {
    Map<Integer, BitSet> oldSections = original.content().cdataIn(old, olds.end(old));
    for (int text : tree.cdataIn(node, nodes.end(node)).keySet()) {
      if (!oldSections.containsKey(text - node + old)) {
        return false;
      }
    }
    return olds.isIdentical(old, nodes, node);
  }

  /** Aligns the changed elements from the top down, and then looks for elements that moved. */
  private final class Search {
    private final SubtreeHashes oldHashes;
    private final SubtreeHashes hashes;
    private final SubtreeFit fit;
    private final Deque<Pair> pending = new ArrayDeque<>();
    private final BitSet removed = new BitSet();
    private final BitSet added = new BitSet();

    Search() {
      HashFunction function = HashFunction.random();
      Set<String> confused = SubtreeHashes.confusedNamespaces(olds, nodes);
      oldHashes = new SubtreeHashes(olds, function, confused);
      hashes = new SubtreeHashes(nodes, function, confused);
      fit = new SubtreeFit(oldHashes, hashes, new Settings());
    }

    void run() {
      pending.push(new Pair(0, 0));
      alignPending();
      int[] left =
          removed.stream()
              .filter(original::isWritten)
              .filter(old -> isElement(olds, old))
              .toArray();
      int[] right = added.stream().filter(node -> isElement(nodes, node)).toArray();
      if (left.length == 0 || right.length == 0) {
        return;
      }
      Siblings departures = Siblings.among(oldHashes, left);
      Siblings arrivals = Siblings.among(hashes, right);
      new Alignment(departures, arrivals, fit).inAnyOrder();
      int settledUpTo = 0;
      for (int index = 0; index < right.length; index++) {
        int node = right[index];
        // The alignment of an ancestor that moved may have found a better partner.
        if (node >= settledUpTo && partners[node] == NONE && !arrivals.isFree(index)) {
          pair(departures.node(arrivals.partner(index)), node);
          alignPending();
        }
        settledUpTo = unchanged.get(node) ? Math.max(settledUpTo, nodes.end(node)) : settledUpTo;
      }
    }

    private void alignPending() {
      while (!pending.isEmpty()) {
        Pair parents = pending.pop();
        Siblings left = new Siblings(oldHashes, parents.old);
        Siblings right = new Siblings(hashes, parents.node);
        new Alignment(left, right, fit).inOrder();
        for (int index = 0; index < left.size(); index++) {
          int old = left.node(index);
          if (left.isFree(index)) {
            removed.set(old, olds.end(old));
          } else if (!left.isText(index)) {
            int node = right.node(left.partner(index));
            inPlace.set(node, pair(old, node) && !left.isMoved(index));
          }
        }
        for (int index : right.freeMarkup(0, right.size())) {
          added.set(right.node(index), right.node(index + 1));
        }
      }
    }

    /** Returns false if the original's node has no layout to give. */
    private boolean pair(int old, int node) {
      boolean isUnchanged = oldHashes.of(old) == hashes.of(node) && areIdentical(old, node);
      if (!isUnchanged && (!original.isWritten(old) || olds.kind(old) != nodes.kind(node))) {
        return false;
      }
      partners[node] = old;
      unchanged.set(node, isUnchanged);
      if (!isUnchanged && isElement(nodes, node)) {
        pending.push(new Pair(old, node));
      }
      return true;
    }

    private static boolean isElement(Recording side, int node) {
      return side.kind(node) == Aspect.ELEMENT;
    }
  }
}
