package org.xmlgraft.compare.match;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Form;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.Settings;
import org.xmlgraft.compare.record.Whitespace;

/**
 * Decides whether a value that is not exactly the expected one is acceptable: because it is within
 * a tolerance, because it matches a placeholder, or because the options allow extra nodes.
 */
public final class Leniency {
  private static final MathContext PRECISION = MathContext.DECIMAL128;

  private final Recording expected;
  private final Recording actual;
  private final Settings settings;
  private final ParsedNumbers expectedNumbers;
  private final ParsedNumbers actualNumbers;
  private final @Nullable BigDecimal tolerance;
  private final double roughTolerance;
  private final @Nullable Placeholders placeholders;

  /** Prepares to judge the values of these two sides. */
  public Leniency(Recording expected, Recording actual, Settings settings) {
    this.expected = expected;
    this.actual = actual;
    this.settings = settings;
    expectedNumbers = new ParsedNumbers(expected);
    actualNumbers = new ParsedNumbers(actual);
    tolerance = settings.tolerance;
    roughTolerance = tolerance == null ? 0 : tolerance.doubleValue() * 1.001;
    placeholders = settings.hasPlaceholders ? new Placeholders(settings) : null;
  }

  boolean isInUse() {
    return tolerance != null || placeholders != null || settings.allowsExtras;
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
        && ParsedNumbers.isNumber(wanted)
        && ParsedNumbers.isNumber(found)
        && decimal(wanted).subtract(decimal(found), PRECISION).abs().compareTo(tolerance) <= 0;
  }

  /** Whether the actual side may have a node of this kind that the expected side lacks. */
  public boolean allowsExtra(Aspect kind) {
    return settings.allowsExtra(kind);
  }

  /** Whether the value of one node will do for that of another, and is written alike. */
  boolean valueFits(int node, int otherNode) {
    return !areFarApart(node, otherNode)
        && expected.form(node).equals(actual.form(otherNode))
        && accepts(node, expected.value(node), actual.value(otherNode));
  }

  /**
   * Whether the text in one range of siblings will do for that in another.
   *
   * @param besideExtras whether extra elements stand there, which may bring whitespace along
   */
  public boolean textFits(Gap gap, boolean besideExtras) {
    int[] wanted = gap.expected().textNodes(gap.from(), gap.to());
    int[] found = gap.actual().textNodes(gap.otherFrom(), gap.otherTo());
    boolean fitsPieceByPiece = wanted.length == found.length;
    for (int i = 0; i < wanted.length && fitsPieceByPiece; i++) {
      fitsPieceByPiece = valueFits(wanted[i], found[i]);
    }
    if (fitsPieceByPiece) {
      return true;
    }
    String text = joinPlain(expected, wanted, besideExtras);
    String otherText = joinPlain(actual, found, besideExtras);
    if (text == null || otherText == null) {
      return false;
    }
    boolean isOneValue = wanted.length > 0 && (besideExtras || wanted.length != found.length);
    return isOneValue ? accepts(wanted[0], text, otherText) : text.equals(otherText);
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

  /** Returns null if the form of a piece counts, since joining would lose it. */
  private static @Nullable String joinPlain(Recording nodes, int[] pieces, boolean trimmed) {
    StringBuilder text = new StringBuilder();
    for (int node : pieces) {
      if (!nodes.form(node).equals(Form.PLAIN)) {
        return null;
      }
      text.append(nodes.value(node));
    }
    return trimmed ? Whitespace.trim(text.toString()) : text.toString();
  }

  private static BigDecimal decimal(String number) {
    return new BigDecimal(Whitespace.trim(number));
  }
}
