package org.xmlgraft.compare.match;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.Settings;
import org.xmlgraft.compare.record.Whitespace;

/** Decides whether a value that is not the expected one will do, by tolerance or placeholder. */
public final class Leniency {
  private static final MathContext PRECISION = MathContext.DECIMAL128;
  private static final int NODES_TRIED = 512;

  private final Recording expected;
  private final Recording actual;
  private final Numbers expectedNumbers;
  private final Numbers actualNumbers;
  private final @Nullable BigDecimal tolerance;
  private final double roughTolerance;
  private final @Nullable Placeholders placeholders;

  /** Prepares to judge the values of these two sides. */
  public Leniency(Recording expected, Recording actual, Settings settings) {
    this.expected = expected;
    this.actual = actual;
    expectedNumbers = new Numbers(expected);
    actualNumbers = new Numbers(actual);
    tolerance = settings.tolerance;
    roughTolerance = tolerance == null ? 0 : tolerance.doubleValue() * 1.001;
    placeholders = settings.hasPlaceholders ? new Placeholders(settings) : null;
  }

  boolean isInUse() {
    return tolerance != null || placeholders != null;
  }

  /** Whether {@code found} will do for {@code wanted}, the value at a node of the expected side. */
  public boolean accepts(int node, String wanted, String found) {
    if (wanted.equals(found)) {
      return true;
    }
    if (placeholders != null && placeholders.accepts(wanted, found, expected.location(node))) {
      return true;
    }
    return tolerance != null
        && expectedNumbers.mayBeAt(node)
        && Numbers.isNumber(wanted)
        && Numbers.isNumber(found)
        && decimal(wanted).subtract(decimal(found), PRECISION).abs().compareTo(tolerance) <= 0;
  }

  /**
   * Whether two subtrees begin alike, node for node. This only guides the pairing, so it may stop
   * early, which keeps deep documents from being read once for each level.
   */
  boolean seemsToFit(int node, int otherNode) {
    int end = expected.end(node);
    int otherEnd = actual.end(otherNode);
    boolean sameSize = end - node == otherEnd - otherNode;
    int j = otherNode;
    for (int i = node; i < end; i++) {
      if (i - node == NODES_TRIED) {
        return true;
      }
      if (j < otherEnd && fitsAlone(i, j)) {
        if (sameSize && expected.end(i) - i != actual.end(j) - j) {
          return false;
        }
        j++;
      } else if (i == node || !mayBeAbsent(i)) {
        return false;
      }
    }
    return j == otherEnd;
  }

  /** Returns a node's number in units of twice the tolerance, or NaN if no tolerance applies. */
  double inCells(Recording nodes, int node) {
    if (tolerance == null) {
      return Double.NaN;
    }
    double number = (nodes.equals(expected) ? expectedNumbers : actualNumbers).at(node);
    return number / Math.max(2 * roughTolerance, 1e-12) + 0.0; // Adding makes -0.0 positive.
  }

  /** Rules most pairs of numbers out before any decimal arithmetic. */
  private boolean areFarApart(int node, int otherNode) {
    if (tolerance == null) {
      return false;
    }
    double number = expectedNumbers.at(node);
    return Math.abs(number - actualNumbers.at(otherNode)) > roughTolerance + 4 * Math.ulp(number);
  }

  private boolean fitsAlone(int node, int otherNode) {
    return expected.kind(node) == actual.kind(otherNode)
        && expected.name(node).matches(actual.name(otherNode))
        && !areFarApart(node, otherNode)
        && expected.form(node).equals(actual.form(otherNode))
        && (expected.kind(node) == Aspect.ELEMENT
            || accepts(node, expected.value(node), actual.value(otherNode)));
  }

  private boolean mayBeAbsent(int node) {
    return expected.kind(node) == Aspect.TEXT && accepts(node, expected.value(node), "");
  }

  private static BigDecimal decimal(String number) {
    return new BigDecimal(Whitespace.trim(number));
  }
}
