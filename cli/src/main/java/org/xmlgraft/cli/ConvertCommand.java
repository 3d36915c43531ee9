package org.xmlgraft.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.IdFilter;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.read.ReadOptions;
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
      "  xmlgraft convert --strip-space '*' --strip-comments --id i2 order.xml",
      "  xmlgraft convert --keep-layout --strip-comments -o pom.xml pom.xml",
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

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "Keep only the element that has this ID, with its ancestors' namespaces.")
  private @Nullable String id;

  @Option(
      names = "--id-attribute",
      paramLabel = "NAME",
      description =
          "What --id searches besides xml:id and the DTD's IDs, instead of id, Id and ID. May be repeated.")
  private List<String> idAttributes = new ArrayList<>(List.of("id", "Id", "ID"));

  @Option(
      names = "--keep-layout",
      description =
          "Keep the bytes of all that no other flag changes: quotes, spaces, line ends, references.")
  private boolean keepsLayout;

  @Mixin private StrippingFlags stripping = new StrippingFlags();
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
    if (output != null && output.toString().matches("(?is).*\\.(gz|svgz)")) {
      throw new IllegalArgumentException(
          output + " would not be compressed. Leave out -o, and pipe the output through gzip.");
    }
    if (keepsLayout && writing.choosesStyle()) {
      throw new IllegalArgumentException(
          "--keep-layout keeps the indentation, line ends and empty tags. Leave out the flag that changes them.");
    }
    WriteOptions writeOptions = writing.options();
    // Notes wait for success, so that a failure is the one line on standard error.
    List<Loss> losses = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    try {
      if (keepsLayout) {
        convertInLayout(input, writeOptions, notes::add);
      } else {
        WatchedInput.read(
            input,
            outputFile() == null ? terminal.whileStreaming() : terminal,
            reading.options(),
            source -> convert(filtered(source, notes::add), writeOptions, losses::add));
      }
    } catch (XmlException e) {
      terminal.message(Messages.of(input, e));
      return Main.TROUBLE;
    }
    if (!quiet) {
      notes.forEach(note -> terminal.message(Messages.note(input, note)));
      losses.forEach(loss -> terminal.message(Messages.of(input, loss)));
    }
    return Main.FINE;
  }

  /** The input is needed twice. The form that a model loses comes back from it, so is no loss. */
  private void convertInLayout(Input input, WriteOptions options, Consumer<String> notes) {
    ReadOptions readOptions = reading.options();
    XmlSource source;
    WriteOptions layout;
    if (!input.isStandardInput() && Files.isRegularFile(file)) {
      source = Xml.read(file, readOptions);
      layout = options.withLayoutOf(file, readOptions);
    } else {
      byte[] bytes = input.readAllBytes(terminal);
      source = Xml.read(bytes, readOptions);
      layout = options.withLayoutOf(bytes, readOptions);
    }
    convert(filtered(source, notes), layout, loss -> {});
  }

  private XmlSource filtered(XmlSource input, Consumer<String> notes) {
    // Stripping comes first, while the xml:space of ancestors is still in view.
    XmlSource source = stripping.applyTo(input, notes);
    return id == null
        ? source
        : source.filter(IdFilter.of(id).withIdAttributes(String.join(" ", idAttributes)));
  }

  private void convert(XmlSource input, WriteOptions options, Consumer<Loss> losses) {
    XmlSource source = input;
    for (ObjectModel model : models) {
      Builder<?> builder = model.newDocumentBuilder();
      source.onLoss(losses).sendTo(new RefusalWatcher(builder, model));
      source = Xml.from(builder.result(), WritingFlags.treeOptions(options));
    }
    Path target = outputFile();
    if (target == null) {
      source.onLoss(losses).write(terminal.out(), options);
    } else {
      source.onLoss(losses).write(target, options);
    }
  }

  private @Nullable Path outputFile() {
    return output == null || output.toString().equals("-") ? null : output;
  }
}
