package org.xmlgraft.cli;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.xmlgraft.cli.ModelTrial.Cause;
import org.xmlgraft.cli.ModelTrial.Outcome;

/**
 * Counts, for {@code check}, how many files one model holds in full, holds with a loss, or refuses.
 * The last two are grouped by cause.
 */
final class ModelTally {
  private static final String COLUMNS = "  %5s  %-7s  %-22s  %s";

  private record Row(Cause example, int files) {}

  private final String model;
  private final Map<Outcome, Integer> files = new EnumMap<>(Outcome.class);
  private final Map<String, Row> rows = new LinkedHashMap<>();

  ModelTally(String model) {
    this.model = model;
  }

  /** Counts one file, under its worst outcome and under each of its causes. */
  void add(List<Cause> causes) {
    Outcome worst =
        causes.stream().map(Cause::outcome).max(Comparator.naturalOrder()).orElse(Outcome.KEEPS);
    files.merge(worst, 1, Integer::sum);
    for (Cause cause : causes) {
      rows.merge(
          cause.outcome() + cause.name(),
          new Row(cause, 1),
          (first, later) -> new Row(first.example, first.files + 1));
    }
  }

  boolean holdsAllContent() {
    return filesThatIt(Outcome.REFUSES) + filesThatIt(Outcome.CHANGES) == 0;
  }

  void writeTo(Report report) {
    int changed = filesThatIt(Outcome.CHANGES);
    report.line(
        Report.Style.BOLD,
        model
            + ": keeps all of "
            + Report.count(filesThatIt(Outcome.KEEPS), "file")
            + ", loses form in "
            + filesThatIt(Outcome.LOSES)
            + (changed == 0 ? "" : ", changes content in " + changed)
            + ", refuses "
            + filesThatIt(Outcome.REFUSES));
    if (!rows.isEmpty()) {
      report.line(
          Report.Style.PLAIN, COLUMNS.formatted("Files", "Outcome", "Cause", "First example"));
    }
    for (Row row : worstFirst()) {
      Cause cause = row.example;
      report.line(
          cause.outcome() == Outcome.LOSES ? Report.Style.YELLOW : Report.Style.RED,
          COLUMNS.formatted(
              row.files,
              Messages.nameOf(cause.outcome()),
              cause.name(),
              Messages.place(cause.input(), cause.location()) + ": " + cause.message()));
    }
  }

  Json toJson() {
    Json json = new Json().with("model", model);
    for (Outcome outcome : Outcome.values()) {
      json.with(Messages.nameOf(outcome), filesThatIt(outcome));
    }
    return json.with("causes", worstFirst().stream().map(ModelTally::toJson).toList());
  }

  private static Json toJson(Row row) {
    Cause cause = row.example;
    Json example =
        new Json()
            .with("file", Messages.file(cause.input(), cause.location()))
            .withPosition(cause.location().line(), cause.location().column())
            .with("message", cause.message());
    return new Json()
        .with("outcome", Messages.nameOf(cause.outcome()))
        .with("cause", cause.name())
        .with("files", row.files)
        .with("example", example);
  }

  private int filesThatIt(Outcome outcome) {
    return files.getOrDefault(outcome, 0);
  }

  private List<Row> worstFirst() {
    Comparator<Row> byOutcome = Comparator.comparing(row -> row.example.outcome());
    return rows.values().stream()
        .sorted(byOutcome.thenComparingInt(Row::files).reversed())
        .toList();
  }
}
