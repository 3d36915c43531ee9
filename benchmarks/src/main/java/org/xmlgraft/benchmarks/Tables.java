package org.xmlgraft.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.xmlgraft.benchmarks.Measurement.Round;

/** Writes one group's figures as a Markdown table. */
final class Tables {
  static final String FAILED = "failed";

  private Tables() {}

  /** Returns the table of timed rows. A row that has no measurement is marked as failed. */
  static String of(Group.Layout layout, List<Row> rows, Map<Row, Measurement> measurements) {
    StringBuilder table = new StringBuilder(headerOf(layout));
    for (Row row : rows) {
      Measurement measurement = measurements.get(row);
      String job = layout.hasPeers() ? row.label() + " | " + row.baseline().tool() : row.label();
      table.append(
          measurement == null
              ? line(job, "", "", FAILED, "")
              : line(job, cellsOf(layout, measurement)));
    }
    return table.toString();
  }

  static String ofHeap(List<Footprint> footprints) {
    StringBuilder table = new StringBuilder(headerOf(Group.Layout.HEAP));
    for (Footprint footprint : footprints) {
      // A code span keeps a file's name from being read as Markdown.
      String name =
          '`' + footprint.document().replace("|", "\\|").replaceAll("[`\\n\\r]", "?") + '`';
      table.append(shares(name, format("%.1f", footprint.dom() / 1e6), List.of(footprint)));
    }
    return table.append(shares("Geometric mean", "", footprints)).toString();
  }

  private static String headerOf(Group.Layout layout) {
    String titles =
        switch (layout) {
          case SPEED -> "Job | Peer | xmlgraft, MB/s | Peer, MB/s | Times as fast | Spread";
          case TIME -> "Job | Peer | xmlgraft, ms | Peer, ms | Times as fast | Spread";
          case THREADS -> "Job | Two threads, MB/s | One thread, MB/s | Times as fast | Spread";
          case GROWTH -> "Job | Ten times the size, ms | Once, ms | Times as long | Spread";
          case HEAP -> "Document | DOM, MB | Tiny | Condensed | Linked";
        };
    return line(titles) + "|---".repeat(layout.hasPeers() ? 2 : 1) + "|--:".repeat(4) + "|\n";
  }

  private static String cellsOf(Group.Layout layout, Measurement measured) {
    String figures =
        layout == Group.Layout.SPEED || layout == Group.Layout.THREADS
            ? format(
                "%.0f | %.0f",
                measured.megabytesPerSecond(Round::subject),
                measured.megabytesPerSecond(Round::baseline))
            : format(
                layout == Group.Layout.TIME ? "%.3f | %.3f" : "%.2f | %.2f",
                measured.milliseconds(Round::subject),
                measured.milliseconds(Round::baseline));
    double ratio = layout == Group.Layout.GROWTH ? 1 / measured.speedUp() : measured.speedUp();
    return figures + format(" | **%.2f** | ± %.0f%%", ratio, 100 * measured.spread());
  }

  private static String shares(String label, String dom, List<Footprint> footprints) {
    return line(
        label,
        dom,
        meanShare(footprints, Footprint::tiny),
        meanShare(footprints, Footprint::condensed),
        meanShare(footprints, Footprint::linked));
  }

  private static String meanShare(List<Footprint> footprints, ToLongFunction<Footprint> tree) {
    double meanLog =
        footprints.stream()
            .mapToDouble(
                footprint -> Math.log((double) tree.applyAsLong(footprint) / footprint.dom()))
            .average()
            .orElseThrow();
    return format("%.1f%%", 100 * Math.exp(meanLog));
  }

  private static String line(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be one more dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
