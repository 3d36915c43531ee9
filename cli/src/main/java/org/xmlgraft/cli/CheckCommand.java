package org.xmlgraft.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.read.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tries files in each model, and tells what each would keep, lose or refuse. */
@Command(
    name = "check",
    description = "Tells what each model would keep, lose or refuse of these files.",
    footer = {"  xmlgraft check data/", "  xmlgraft check --models jdom2,xom --json a.xml b.xml"})
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final List<Json> unreadable = new ArrayList<>();

  @Option(
      names = "--models",
      paramLabel = "MODELS",
      split = ",",
      hideParamSyntax = true,
      converter = ModelNames.class,
      completionCandidates = ModelNames.class,
      description = "Try only these, with commas between: ${COMPLETION-CANDIDATES}.")
  private List<ObjectModel> models = new ArrayList<>(ObjectModel.installed());

  @Option(names = "--json", description = "Write the result as JSON.")
  private boolean json;

  @Mixin private ReadingFlags reading = new ReadingFlags();

  @Parameters(
      paramLabel = "FILE|DIR",
      arity = "1..*",
      description = "Documents, folders to search for them, or - for standard input.")
  private List<Path> arguments = new ArrayList<>();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    XmlFiles files = new XmlFiles(arguments);
    List<Input> inputs = files.inputs();
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException(
          "No file there looks like XML. Name the files themselves.");
    }
    List<ModelTally> tallies = tryAll(inputs, reading.options());
    int checked = inputs.size() - unreadable.size();
    Report report = new Report(terminal);
    if (json) {
      report.json(
          new Json()
              .with("checked", checked)
              .with("skipped", files.skipped())
              .with("unreadable", unreadable)
              .with("models", tallies.stream().map(ModelTally::toJson).toList()));
    } else if (checked > 0) {
      for (ModelTally tally : tallies) {
        tally.writeTo(report);
        report.line(Report.Style.PLAIN, "");
      }
      report.line(
          Report.Style.PLAIN,
          Report.count(checked, "file")
              + " checked"
              + (unreadable.isEmpty() ? "" : ", " + unreadable.size() + " unreadable")
              + (files.skipped() == 0 ? "" : ", " + files.skipped() + " skipped as not XML"));
    }
    report.finish();
    if (!unreadable.isEmpty()) {
      return Main.TROUBLE;
    }
    return tallies.stream().allMatch(ModelTally::holdsAllContent) ? Main.FINE : Main.DIFFERENCES;
  }

  /** Works on all cores, but tallies in the order of the files, so that each run says the same. */
  private List<ModelTally> tryAll(List<Input> inputs, ReadOptions options)
      throws InterruptedException {
    List<ModelTally> tallies = models.stream().map(model -> new ModelTally(model.name())).toList();
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try (ProgressBar bar = new ProgressBar(terminal, inputs.size())) {
      List<Future<List<List<ModelTrial.Cause>>>> results =
          inputs.stream().map(input -> pool.submit(() -> tryOne(input, options))).toList();
      for (int file = 0; file < inputs.size(); file++) {
        try {
          List<List<ModelTrial.Cause>> byModel = results.get(file).get();
          for (int model = 0; model < tallies.size(); model++) {
            tallies.get(model).add(byModel.get(model));
          }
        } catch (ExecutionException e) {
          bar.clear();
          giveUp(inputs.get(file), explain(e));
        }
        bar.advance(1);
      }
    } finally {
      pool.shutdownNow();
    }
    return tallies;
  }

  private List<List<ModelTrial.Cause>> tryOne(Input input, ReadOptions options) throws IOException {
    XmlSource source = rereadable(input, options);
    // What no model could read must not be counted against each of them.
    source.sendTo(new Receiver() {});
    return models.stream().map(model -> ModelTrial.run(input, source, model)).toList();
  }

  private XmlSource rereadable(Input input, ReadOptions options) throws IOException {
    if (input.isStandardInput()) {
      return Xml.read(terminal.in().readAllBytes(), options);
    }
    Path file = Path.of(input.argument());
    boolean isPipe = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    return isPipe ? Xml.read(Files.readAllBytes(file), options) : Xml.read(file, options);
  }

  private void giveUp(Input input, XmlException e) {
    terminal.message(Messages.of(input, e));
    unreadable.add(
        new Json()
            .with("file", input.name())
            .withPosition(e.location().line(), e.location().column())
            .with("message", Messages.problem(e)));
  }

  private static XmlException explain(ExecutionException failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    return cause instanceof XmlException known
        ? known
        : new XmlException(Messages.of(cause), Location.UNKNOWN, cause);
  }
}
