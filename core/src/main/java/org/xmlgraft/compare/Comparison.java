package org.xmlgraft.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.diff.Findings;
import org.xmlgraft.compare.diff.Places;
import org.xmlgraft.compare.diff.TreeDiffer;
import org.xmlgraft.compare.record.HashFunction;
import org.xmlgraft.compare.record.Recorder;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.RecordingReconciler;
import org.xmlgraft.compare.record.Settings;
import org.xmlgraft.compare.record.SideFailures;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;

/** The result of comparing two documents or elements. Immutable. */
public final class Comparison {
  private static final int DIFFERENCES_SHOWN = 50;

  private final List<Difference> differences;
  private final boolean truncated;
  private final boolean indentationOnly;

  private Comparison(List<Difference> differences, boolean truncated, boolean indentationOnly) {
    this.differences = List.copyOf(differences);
    this.truncated = truncated;
    this.indentationOnly = indentationOnly;
  }

  /**
   * Compares what two senders send, which must be one {@linkplain Receiver regular} stream each.
   * For trees, files and text, use {@code Xml.compare}.
   *
   * @throws XmlException if a sender throws one, which is then the cause; the message names the
   *     side
   */
  public static Comparison of(
      Consumer<Receiver> expected, Consumer<Receiver> actual, CompareOptions options) {
    return of(expected, actual, options, HashFunction.random());
  }

  static Comparison of(
      Consumer<Receiver> expected,
      Consumer<Receiver> actual,
      CompareOptions options,
      HashFunction hashFunction) {
    Settings settings = Objects.requireNonNull(options, "options").settings();
    Recording first = record("expected", expected, settings, 0);
    Recording second = record("actual", actual, settings, first.size());
    RecordingReconciler.settle(first, second);
    List<Findings.Finding> findings = TreeDiffer.compare(first, second, settings, hashFunction);
    return judge(findings, new Places(first, settings), new Places(second, settings), settings);
  }

  /** Whether no difference counts. */
  public boolean isSame() {
    return differences.isEmpty();
  }

  /** Returns the differences, in the document order of the expected side. */
  public List<Difference> differences() {
    return differences;
  }

  /**
   * Whether there are more differences than {@link CompareOptions#withMaxDifferences} let through.
   */
  public boolean isTruncated() {
    return truncated;
  }

  /**
   * Returns a sentence about an option that would remove all the differences, if there is one. For
   * now that is {@link CompareOptions#ignoringIndentation}.
   *
   * @since 0.2.0
   */
  public Optional<String> hint() {
    return indentationOnly
        ? Optional.of(
            "Only indentation differs. To ignore it, use CompareOptions.ignoringIndentation().")
        : Optional.empty();
  }

  /** Returns the number of differences, the first fifty of them on a line each, and any hint. */
  @Override
  public String toString() {
    int count = differences.size();
    if (count == 0) {
      return "No differences";
    }
    StringJoiner text = new StringJoiner("\n  ");
    text.add((truncated ? "More than " : "") + count + " difference" + (count == 1 ? ":" : "s:"));
    differences.stream().limit(DIFFERENCES_SHOWN).forEach(each -> text.add(each.toString()));
    if (count > DIFFERENCES_SHOWN) {
      text.add("and " + (count - DIFFERENCES_SHOWN) + " more");
    }
    return text + hint().map(hint -> "\n" + hint).orElse("");
  }

  private static Recording record(
      String side, Consumer<Receiver> sender, Settings settings, int expectedSize) {
    try {
      return Recorder.record(sender, settings, expectedSize);
    } catch (XmlException e) {
      throw SideFailures.ofReading("The " + side + " side", e);
    }
  }

  private static Comparison judge(
      List<Findings.Finding> findings, Places expected, Places actual, Settings settings) {
    Map<String, Integer> unreported = new HashMap<>();
    for (Findings.Finding finding : findings) {
      if (finding.sharedCause() != null) {
        unreported.merge(finding.sharedCause(), 1, Integer::sum);
      }
    }
    List<Difference> counted = new ArrayList<>();
    boolean indentationOnly =
        !settings.ignoresIndentation && findings.stream().allMatch(Findings.Finding::isIndentation);
    for (Findings.Finding finding : findings) {
      String cause = finding.sharedCause();
      int repeats = cause == null ? 0 : unreported.merge(cause, -1, Integer::sum);
      if (repeats < 0) {
        continue;
      }
      Difference difference =
          new Difference(
              finding.kind(),
              finding.aspect(),
              side(expected, finding.expected(), finding.expectedValue()),
              side(actual, finding.actual(), finding.actualValue()),
              repeats);
      if (settings.judges.stream().allMatch(judge -> judge.counts(difference))) {
        if (counted.size() == settings.limit) {
          return new Comparison(counted, true, indentationOnly);
        }
        counted.add(difference);
        if (cause != null) {
          unreported.put(cause, 0);
        }
      }
    }
    return new Comparison(counted, false, indentationOnly && !counted.isEmpty());
  }

  private static Difference.Side side(Places places, int node, @Nullable String value) {
    return new Difference.Side(
        value, places.pathOf(node), places.locationOf(node), places.objectOf(node));
  }
}
