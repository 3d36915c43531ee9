package org.xmlgraft.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.write.WriteOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a document, takes it through any number of models, and writes it. */
@Command(
    name = "convert",
    description = "Reads a document, builds it in each given model in turn, and writes it.",
    footer = {
      "  xmlgraft convert --via jdom2,xom,dom4j,dom order.xml",
      "  xmlgraft convert --indent --encoding ISO-8859-1 -o tidy.xml order.xml",
      "  xmlgraft convert --local-dtds book.xml"
    })
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--via",
      paramLabel = "MODELS",
      split = ",",
      hideParamSyntax = true,
      converter = ModelNames.class,
      completionCandidates = ModelNames.class,
      description = "Models to pass through, with commas between: ${COMPLETION-CANDIDATES}.")
  private List<ObjectModel> models = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write this file, whole or not at all, instead of standard output.")
  private @Nullable Path output;

  @Option(
      names = {"-q", "--quiet"},
      description = "Do not note the form that a model loses.")
  private boolean quiet;

  @Mixin private WritingFlags writing = new WritingFlags();
  @Mixin private ReadingFlags reading = new ReadingFlags();

  @Parameters(paramLabel = "FILE", description = "The document, or - for standard input.")
  private Path file = Path.of("-");

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Input input = new Input(file.toString());
    WriteOptions writeOptions = writing.options();
    // Notes wait for success, so that a failure is the one line on standard error.
    List<Loss> losses = new ArrayList<>();
    try {
      XmlSource source = input.read(terminal, reading.options());
      for (ObjectModel model : models) {
        source =
            Xml.from(source.onLoss(losses::add).to(model.documentType()), writing.treeOptions());
      }
      if (output == null || output.toString().equals("-")) {
        source.onLoss(losses::add).write(terminal.out(), writeOptions);
      } else {
        source.onLoss(losses::add).write(output, writeOptions);
      }
    } catch (XmlException e) {
      terminal.message(Messages.of(input, e));
      return Main.TROUBLE;
    }
    if (!quiet) {
      losses.forEach(loss -> terminal.message(Messages.of(input, loss)));
    }
    return Main.FINE;
  }
}
