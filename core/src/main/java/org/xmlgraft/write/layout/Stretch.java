package org.xmlgraft.write.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;

/**
 * A run of children between two that did not move, as a range in the tree and a range in the
 * original. The ends are exclusive.
 *
 * @param first the first of the tree's nodes
 * @param oldFirst the first of the original's nodes
 * @param from the index in the original's text where those start
 */
record Stretch(int first, int end, int oldFirst, int oldEnd, int from, int to) {
  /** Returns the next stretch, which ends at a child that stayed in place or else at the limits. */
  static Stretch within(Stretch rest, WritingContext writing) {
    Recording nodes = writing.tree().nodes();
    for (int node = rest.first; node < rest.end; node = nodes.end(node)) {
      int old = writing.modelOf(node);
      if (old != Partners.NONE && writing.partners().isInPlace(node)) {
        return new Stretch(
            rest.first, node, rest.oldFirst, old, rest.from, writing.original().start(old));
      }
    }
    return rest;
  }

  /** Returns what is left of this after a first stretch and the child that ends it. */
  Stretch after(Stretch done, WritingContext writing) {
    ParsedOriginal original = writing.original();
    return new Stretch(
        writing.tree().nodes().end(done.end),
        end,
        original.nodes().end(done.oldEnd),
        oldEnd,
        original.end(done.oldEnd),
        to);
  }

  /** Returns the tree's nodes other than text. */
  int[] markup(WritingContext writing) {
    return markupIn(writing.tree().nodes(), first, end);
  }

  /** Returns the original's nodes other than text. */
  int[] oldMarkup(WritingContext writing) {
    return markupIn(writing.original().nodes(), oldFirst, oldEnd);
  }

  /** Returns the original's text before, between and after these nodes of it. */
  List<String> rawAround(int[] olds, WritingContext writing) {
    List<String> pieces = new ArrayList<>();
    int at = from;
    for (int old : olds) {
      pieces.add(writing.raw(at, writing.original().start(old)));
      at = writing.original().end(old);
    }
    pieces.add(writing.raw(at, to));
    return pieces;
  }

  static int[] markupIn(Recording nodes, int first, int end) {
    return IntStream.iterate(first, node -> node < end, nodes::end)
        .filter(node -> nodes.kind(node) != Aspect.TEXT)
        .toArray();
  }
}
