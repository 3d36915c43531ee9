package org.xmlgraft.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.diff.Findings;
import org.xmlgraft.compare.diff.Places;
import org.xmlgraft.compare.diff.TreeDiffer;
import org.xmlgraft.compare.record.HashFunction;
import org.xmlgraft.compare.record.Recorder;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.Settings;
import org.xmlgraft.event.Receiver;

/** The result of comparing two documents or elements. Immutable. */
public final class Comparison {
  private static final int DIFFERENCES_SHOWN = 50;

  private final List<Difference> differences;
  private final boolean truncated;

  private Comparison(List<Difference> differences, boolean truncated) {
    this.differences = List.copyOf(differences);
    this.truncated = truncated;
  }

  /**
   * Compares what two senders send, which must be one {@linkplain Receiver regular} stream each.
   * For trees, files and text, use {@code Xml.compare}.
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
    Recording first = Recorder.record(expected, settings, 0);
    Recording second = Recorder.record(actual, settings, first.size());
    if (!first.properties().isDocument() || !second.properties().isDocument()) {
      first.dropAllButRoot();
      second.dropAllButRoot();
    }
    first.removeDropped();
    second.removeDropped();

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

  /** Returns the number of differences, and the first fifty of them on a line each. */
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
    return text.toString();
  }

  private static Comparison judge(
      List<Findings.Finding> findings, Places expected, Places actual, Settings settings) {
    List<Difference> counted = new ArrayList<>();
    for (Findings.Finding finding : findings) {
      Difference difference =
          new Difference(
              finding.kind(),
              finding.aspect(),
              side(expected, finding.expected(), finding.expectedValue()),
              side(actual, finding.actual(), finding.actualValue()));
      if (settings.judges.stream().allMatch(judge -> judge.counts(difference))) {
        if (counted.size() == settings.limit) {
          return new Comparison(counted, true);
        }
        counted.add(difference);
      }
    }
    return new Comparison(counted, false);
  }

  private static Difference.Side side(Places places, int node, @Nullable String value) {
    return new Difference.Side(value, places.pathOf(node), places.locationOf(node));
  }
}
