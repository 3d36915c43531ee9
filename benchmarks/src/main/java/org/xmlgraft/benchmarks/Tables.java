package org.xmlgraft.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Writes results as Markdown. */
final class Tables {
  private static final String FAILED = "failed";

  private final Results results;
  private final StringBuilder text = new StringBuilder();

  private Tables(Results results) {
    this.results = results;
  }

  static String of(Results results) {
    Tables tables = new Tables(results);
    tables.text.append(results.setting()).append('\n');
    results.groups().forEach(tables::add);
    return tables.text.toString();
  }

  private void add(Group group) {
    text.append("\n### ").append(group.title).append("\n\n");
    switch (group.layout) {
      case PEERS -> addPeers(group.rows());
      case THREADS -> addThreads(group.rows());
      case GROWTH -> addGrowth(group.rows());
      case HEAP -> addHeap(results.footprints());
    }
  }

  private void addPeers(List<Row> rows) {
    header(
        2,
        "Job",
        "Peer",
        "xmlgraft MB/s",
        "Peer MB/s",
        "Times as fast",
        "xmlgraft allocates",
        "Peer allocates");
    for (Row row : rows) {
      line(
          row.label(),
          row.baseline().tool(),
          speed(row.subject()),
          speed(row.baseline()),
          ratio(results.speedUp(row)),
          figure(row.subject(), Measurement::allocatedPerByte),
          figure(row.baseline(), Measurement::allocatedPerByte));
    }
  }

  private void addThreads(List<Row> rows) {
    header(1, "Job", "One thread MB/s", "Two threads MB/s", "Times as fast");
    for (Row row : rows) {
      line(row.label(), speed(row.baseline()), speed(row.subject()), ratio(results.speedUp(row)));
    }
  }

  private void addGrowth(List<Row> rows) {
    header(1, "Job", "ms", "Ten times the size, ms", "Times as long");
    for (Row row : rows) {
      line(
          row.label(),
          figure(row.baseline(), Measurement::milliseconds),
          figure(row.subject(), Measurement::milliseconds),
          ratio(results.speedUp(row).map(speedUp -> 1 / speedUp)));
    }
  }

  private void addHeap(List<Footprint> footprints) {
    header(1, "Document", "DOM, MB", "Tiny", "Condensed", "Linked");
    for (Footprint footprint : footprints) {
      // A code span keeps a file's name from being read as Markdown.
      String name =
          '`' + footprint.document().replace("|", "\\|").replaceAll("[`\\n\\r]", "?") + '`';
      addShares(name, format("%.1f", footprint.dom() / 1e6), List.of(footprint));
    }
    addShares("Geometric mean", "", footprints);
  }

  private void addShares(String label, String dom, List<Footprint> footprints) {
    line(
        label,
        dom,
        meanShare(footprints, Footprint::tiny),
        meanShare(footprints, Footprint::condensed),
        meanShare(footprints, Footprint::linked));
  }

  private static String meanShare(List<Footprint> footprints, ToLongFunction<Footprint> tree) {
    OptionalDouble meanLog =
        footprints.stream()
            .mapToDouble(
                footprint -> Math.log((double) tree.applyAsLong(footprint) / footprint.dom()))
            .average();
    return meanLog.isEmpty() ? FAILED : format("%.1f%%", 100 * Math.exp(meanLog.getAsDouble()));
  }

  private String speed(Job job) {
    return results
        .of(job)
        .map(m -> format("%.0f", m.megabytesPerSecond()) + format(" ± %.0f%%", 100 * m.deviation()))
        .orElse(FAILED);
  }

  private String figure(Job job, Function<Measurement, Double> figure) {
    return results.of(job).map(figure).map(value -> format("%.1f", value)).orElse(FAILED);
  }

  private static String ratio(Optional<Double> ratio) {
    return ratio.map(value -> format("**%.2f**", value)).orElse("");
  }

  private void header(int textColumns, String... titles) {
    line(titles);
    text.append("|---".repeat(textColumns))
        .append("|--:".repeat(titles.length - textColumns))
        .append("|\n");
  }

  private void line(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
