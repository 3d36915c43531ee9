package org.xmlgraft.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.write.WriteOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes each matching element of a document to a file of its own. */
@Command(
    name = "split",
    description = "Writes each matching element to a numbered file, with its namespaces.",
    footer = {
      "  xmlgraft split --element item -o items order.xml",
      "  xmlgraft split --element /feed/entry --indent -o entries feed.xml.gz",
      "  xmlgraft split --several-documents --element '/*' -o messages dump.log"
    })
final class SplitCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--element",
      paramLabel = "PATH",
      required = true,
      description = "A name in any namespace, {uri}name, or steps as in /feed/entry.")
  private String path = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder, which is made if need be. It gets all the files or none.")
  private Path folder = Path.of("");

  @Option(
      names = "--several-documents",
      description = "Reads documents that follow each other in FILE, as in a log.")
  private boolean severalDocuments;

  @Mixin private StrippingFlags stripping = new StrippingFlags();
  @Mixin private WritingFlags writing = new WritingFlags();
  @Mixin private ReadingFlags reading = new ReadingFlags();

  @Parameters(paramLabel = "FILE", description = "The document, or - for standard input.")
  private Path file = Path.of("-");

  @Spec private CommandSpec spec = CommandSpec.create();

  SplitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Input input = new Input(file.toString());
    List<String> notes = new ArrayList<>();
    try (PieceFolder pieces = PieceFolder.open(folder)) {
      WriteOptions options = writing.options();
      Supplier<Receiver> writers = () -> new PieceWriter(pieces, options);
      Consumer<XmlSource> split = document -> document.sendEachTo(path, writers);
      WatchedInput.read(
          input,
          terminal,
          reading.options(),
          source -> {
            XmlSource stripped = stripping.applyTo(source, notes::add);
            if (severalDocuments) {
              stripped.forEachDocument(split);
            } else {
              split.accept(stripped);
            }
          });
      if (pieces.count() == 0) {
        throw new XmlException("No element matches " + path + ". Check the names, and the root.");
      }
      pieces.publish(terminal);
      String summary = Report.count(pieces.count(), "file") + " in " + folder;
      spec.commandLine().getOut().println(Terminal.printable(summary));
    } catch (XmlException e) {
      boolean isOutput = e.kind() == XmlException.Kind.OUTPUT;
      terminal.message(isOutput ? folder + ": " + e.problem() : Messages.of(input, e));
      return Main.TROUBLE;
    }
    notes.forEach(note -> terminal.message(Messages.note(input, note)));
    return Main.FINE;
  }
}
