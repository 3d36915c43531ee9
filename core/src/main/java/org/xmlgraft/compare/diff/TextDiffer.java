package org.xmlgraft.compare.diff;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.match.Gap;
import org.xmlgraft.compare.match.Leniency;
import org.xmlgraft.compare.match.Siblings;
import org.xmlgraft.compare.record.Whitespace;
import org.xmlgraft.internal.XmlChars;

/**
 * Compares the text nodes that alignment left unpaired. Adding or removing a node splits or joins
 * the text around it and changes the indentation, and none of that is reported apart from the node.
 */
final class TextDiffer {
  private static final int NONE = -1;

  private final NodeDiffer nodes;
  private final Leniency leniency;
  private final Findings findings;
  private boolean forgivesIndentation;

  TextDiffer(NodeDiffer nodes, Leniency leniency, Findings findings) {
    this.nodes = nodes;
    this.leniency = leniency;
    this.findings = findings;
  }

  void forgiveIndentation() {
    forgivesIndentation = true;
  }

  /** Compares the free text of a gap, which is disturbed if a node came or went there. */
  void compare(Gap gap, boolean isDisturbed) {
    Pieces left = Pieces.free(gap.expected(), gap.from(), gap.to());
    Pieces right = Pieces.free(gap.actual(), gap.otherFrom(), gap.otherTo());
    if (isDisturbed || (forgivesIndentation && XmlChars.isWhitespace(left.text()))) {
      if (!Whitespace.collapse(left.text(), "").equals(Whitespace.collapse(right.text(), ""))) {
        compareUnequal(gap, left.withoutBlanks(), right.withoutBlanks());
      }
    } else if (!left.text().equals(right.text()) || (left.count() == 1 && right.count() == 1)) {
      compareUnequal(gap, left, right);
    } else if (left.hasCdata() || right.hasCdata()) {
      findings.compare(Aspect.CDATA, left.place(), left.marked(), right.place(), right.marked());
    }
  }

  /** Compares the text of a gap whose only other nodes are extra ones that the options allow. */
  void compareBesideExtras(Gap gap) {
    if (!leniency.textFits(gap, true)) {
      Pieces left = Pieces.free(gap.expected(), gap.from(), gap.to());
      Pieces right = Pieces.free(gap.actual(), gap.otherFrom(), gap.otherTo());
      compareUnequal(gap, left.withoutBlanks(), right.withoutBlanks());
    }
  }

  /**
   * Whether the text of two parents is the same as a whole, and is split otherwise only because
   * nodes moved. If one node moved within the text and passed no other, that is reported here.
   */
  boolean explainByMoves(Siblings left, Siblings right) {
    if (!hasLooseText(left)) {
      return false;
    }
    String text = Pieces.all(left).text();
    if (!text.equals(Pieces.all(right).text())) {
      return false;
    }
    if (IntStream.range(0, left.size()).anyMatch(i -> left.isMoved(i) && !left.isText(i))) {
      return true;
    }
    int shifted = XmlChars.isWhitespace(text) ? NONE : onlyShifted(left, right);
    if (shifted != NONE) {
      findings.moved(left.node(shifted), right.node(left.partner(shifted)));
    }
    return shifted != NONE;
  }

  private void compareUnequal(Gap gap, Pieces left, Pieces right) {
    if (left.count() == right.count()) {
      for (int i = 0; i < left.count(); i++) {
        nodes.compare(left.pieces[i], right.pieces[i]);
      }
    } else if (left.count() == 0) {
      findings.unexpected(left.place(), gap.expected().node(gap.to()), right.place(), right.text());
    } else if (!leniency.accepts(left.place(), left.text(), right.text())) {
      String found = right.count() == 0 ? null : right.text();
      findings.compare(Aspect.TEXT, left.place(), left.text(), right.place(), found);
    }
  }

  private static boolean hasLooseText(Siblings side) {
    for (int index = 0; index < side.size(); index++) {
      if ((side.isFree(index) || side.isMoved(index)) && side.isText(index)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the one node that has more or less text before it than its partner, if just one has.
   */
  private static int onlyShifted(Siblings left, Siblings right) {
    long[] offsets = textOffsets(left);
    long[] otherOffsets = textOffsets(right);
    int[] shifted =
        IntStream.range(0, left.size())
            .filter(i -> !left.isText(i) && !left.isFree(i))
            .filter(i -> offsets[i] != otherOffsets[left.partner(i)])
            .toArray();
    return shifted.length == 1 ? shifted[0] : NONE;
  }

  private static long[] textOffsets(Siblings side) {
    long[] offsets = new long[side.size() + 1];
    for (int index = 0; index < side.size(); index++) {
      int length = side.isText(index) ? side.nodes().value(side.node(index)).length() : 0;
      offsets[index + 1] = offsets[index] + length;
    }
    return offsets;
  }

  /** Some text nodes of one parent. */
  private static final class Pieces {
    private final Siblings side;
    private final int[] pieces;

    private Pieces(Siblings side, int[] pieces) {
      this.side = side;
      this.pieces = pieces;
    }

    static Pieces free(Siblings side, int from, int to) {
      int[] found = side.free(from, to, side::isText);
      Arrays.setAll(found, i -> side.node(found[i]));
      return new Pieces(side, found);
    }

    static Pieces all(Siblings side) {
      return new Pieces(
          side, IntStream.range(0, side.size()).filter(side::isText).map(side::node).toArray());
    }

    Pieces withoutBlanks() {
      return new Pieces(
          side,
          Arrays.stream(pieces).filter(node -> !Whitespace.isBlank(side.nodes(), node)).toArray());
    }

    int count() {
      return pieces.length;
    }

    /** Returns the first piece, or the parent if there is none. */
    int place() {
      return pieces.length == 0 ? side.parent() : pieces[0];
    }

    boolean hasCdata() {
      return Arrays.stream(pieces).anyMatch(node -> !side.nodes().form(node).cdata().isEmpty());
    }

    String text() {
      return join(side.nodes()::value);
    }

    String marked() {
      return join(node -> NodeDiffer.withCdata(side.nodes(), node));
    }

    private String join(IntFunction<String> spelling) {
      if (pieces.length == 1) {
        return spelling.apply(pieces[0]);
      }
      StringBuilder joined = new StringBuilder();
      for (int node : pieces) {
        joined.append(spelling.apply(node));
      }
      return joined.toString();
    }
  }
}
