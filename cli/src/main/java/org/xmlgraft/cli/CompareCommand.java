package org.xmlgraft.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Comparison;
import org.xmlgraft.compare.Difference;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the differences between two documents. */
@Command(
    name = "compare",
    description = "Lists how the content of B differs from that of A.",
    footer = {
      "  xmlgraft compare old.xml new.xml",
      "  xmlgraft compare --ignore-order --key item=@id a.xml b.xml",
      "  xmlgraft convert --via xom a.xml | xmlgraft compare --strict --json a.xml -"
    })
final class CompareCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private CompareFlags comparing = new CompareFlags();

  @Option(names = "--json", description = "Write the result as JSON.")
  private boolean json;

  @Mixin private ReadingFlags reading = new ReadingFlags();

  @Parameters(index = "0", paramLabel = "A", description = "The expected document, or -.")
  private Path expectedFile = Path.of("-");

  @Parameters(index = "1", paramLabel = "B", description = "The actual document, or -.")
  private Path actualFile = Path.of("-");

  private @Nullable Input beingRead;

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Input expected = new Input(expectedFile.toString());
    Input actual = new Input(actualFile.toString());
    if (expected.isStandardInput() && actual.isStandardInput()) {
      throw new IllegalArgumentException("Only one of A and B can be standard input.");
    }
    CompareOptions options = comparing.options();
    ReadOptions readOptions = reading.options();
    Comparison comparison;
    try {
      comparison =
          Comparison.of(
              out -> send(expected, readOptions, out),
              out -> send(actual, readOptions, out),
              options);
    } catch (XmlException e) {
      // Once both are read, only a placeholder of the expected side can be at fault.
      Input input = beingRead == null ? expected : beingRead;
      // The file's name says which side it is.
      XmlException fault = beingRead != null && e.getCause() instanceof XmlException own ? own : e;
      terminal.message(Messages.of(input, fault));
      return Main.TROUBLE;
    }
    Report report = new Report(terminal);
    if (json) {
      report.json(toJson(comparison, expected, actual));
    } else if (!comparison.isSame()) {
      list(comparison, expected, actual, report);
    }
    report.finish();
    return comparison.isSame() ? Main.FINE : Main.DIFFERENCES;
  }

  private void send(Input input, ReadOptions options, Receiver out) {
    beingRead = input;
    WatchedInput.read(input, terminal, options, source -> source.withLocations().sendTo(out));
    beingRead = null;
  }

  private static void list(Comparison comparison, Input expected, Input actual, Report report) {
    for (Difference difference : comparison.differences()) {
      Report.Style style =
          switch (difference.kind()) {
            case MISSING -> Report.Style.RED;
            case UNEXPECTED -> Report.Style.GREEN;
            case MOVED, RENAMED, CHANGED -> Report.Style.YELLOW;
          };
      report.line(
          style,
          String.join(
              ": ",
              Messages.place(expected, difference.expected().location()),
              Messages.place(actual, difference.actual().location()),
              difference.description()));
    }
    String count = Report.count(comparison.differences().size(), "difference");
    report.line(Report.Style.BOLD, comparison.isTruncated() ? "More than " + count : count);
    if (comparison.hint().isPresent()) {
      report.line(
          Report.Style.PLAIN, "Only indentation differs. To ignore it, add --ignore-indentation.");
    }
  }

  private static Json toJson(Comparison comparison, Input expected, Input actual) {
    Iterable<Json> differences =
        () ->
            comparison.differences().stream()
                .map(
                    difference ->
                        new Json()
                            .with("kind", Messages.nameOf(difference.kind()))
                            .with("aspect", Messages.nameOf(difference.aspect()))
                            .with("description", difference.description())
                            .with("expected", toJson(difference.expected(), expected))
                            .with("actual", toJson(difference.actual(), actual)))
                .iterator();
    return new Json()
        .with("same", comparison.isSame())
        .with("truncated", comparison.isTruncated())
        .with("differences", differences);
  }

  private static Json toJson(Difference.Side side, Input input) {
    Location location = side.location();
    return new Json()
        .with("value", side.value())
        .with("path", side.path())
        .with("file", Messages.file(input, location))
        .withPosition(location.line(), location.column());
  }
}
