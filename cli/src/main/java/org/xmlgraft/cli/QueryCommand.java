package org.xmlgraft.cli;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.WriteOptions;
import org.xmlgraft.xpath.PathMatch;
import org.xmlgraft.xpath.PathResult;
import org.xmlgraft.xpath.XmlPath;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints what an XPath expression finds in documents. */
@Command(
    name = "query",
    description = "Prints what an XPath 1.0 expression finds: elements as XML, the rest as values.",
    footer = {
      "  xmlgraft query '//item/@id' order.xml",
      "  xmlgraft query --namespace m=http://maven.apache.org/POM/4.0.0 --text //m:version pom.xml",
      "  xmlgraft query --var id=\"$ID\" --json '//*[@id = $id]' data/",
      "",
      "Exit status, as for grep: 0 found, 1 nothing found, 2 trouble."
    })
final class QueryCommand implements Callable<Integer> {
  private static final int NOTHING_FOUND = 1;

  private final Terminal terminal;
  private final Report report;
  private final List<Json> results = new ArrayList<>();
  private boolean namesFiles;
  private boolean hasFound;

  @Option(
      names = "--namespace",
      paramLabel = "PREFIX=URI",
      description = "Bind a prefix. May be repeated.")
  private Map<String, String> namespaces = new LinkedHashMap<>();

  @Option(
      names = "--default-namespace",
      paramLabel = "URI",
      description = "Take element names without a prefix to be in this namespace.")
  private @Nullable String defaultNamespace;

  @Option(
      names = "--var",
      paramLabel = "NAME=TEXT",
      description = "Give a variable this text. May be repeated.")
  private Map<String, String> variables = new LinkedHashMap<>();

  @Option(names = "--text", description = "Print the text of elements instead of their XML.")
  private boolean text;

  @Option(names = "--json", description = "Write the results as JSON, with paths and lines.")
  private boolean json;

  @Mixin private ReadingFlags reading = new ReadingFlags();

  @Parameters(index = "0", paramLabel = "EXPRESSION", description = "An XPath 1.0 expression.")
  private String expression = "";

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "Files, folders to search, or - for standard input, which is the default.")
  private List<Path> files = new ArrayList<>();

  QueryCommand(Terminal terminal) {
    this.terminal = terminal;
    this.report = new Report(terminal);
  }

  @Override
  public Integer call() {
    XmlPath path = path();
    ReadOptions options = reading.options();
    namesFiles = files.size() > 1 || files.stream().anyMatch(Files::isDirectory);
    boolean hasFailed = false;
    for (Input input : new XmlFiles(files.isEmpty() ? List.of(Path.of("-")) : files).inputs()) {
      try {
        WatchedInput.read(
            input, terminal.whileStreaming(), options, source -> query(path, source, input));
      } catch (XmlException e) {
        if (e.kind() == XmlException.Kind.USAGE) {
          // The expression is at fault, and would be so for every file.
          terminal.message("xmlgraft query: " + e.reason() + " See xmlgraft query --help.");
          return Main.TROUBLE;
        }
        terminal.message(Messages.of(input, e));
        hasFailed = true;
      }
      report.finish();
    }
    if (json) {
      report.json(new Json().with("found", hasFound).with("results", results));
    }
    report.finish();
    return hasFailed ? Main.TROUBLE : hasFound ? Main.FINE : NOTHING_FOUND;
  }

  private XmlPath path() {
    XmlPath path = XmlPath.of(expression).withNamespaces(namespaces);
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      path = path.withVariable(variable.getKey(), variable.getValue());
    }
    return defaultNamespace == null ? path : path.withDefaultNamespace(defaultNamespace);
  }

  private void query(XmlPath path, XmlSource source, Input input) {
    PathResult result = path.evaluate(source);
    hasFound |= result.isTrue();
    if (json) {
      addJson(result, input);
    } else if (result.type() == PathResult.Type.NODES) {
      result.matches().forEach(match -> print(isXml(match) ? xmlOf(match) : match.value(), input));
    } else {
      print(result.string(), input);
    }
    if (result.type() == PathResult.Type.NODES && result.isTrue()) {
      return; // Not worth the second evaluation that a note takes.
    }
    result
        .missedDefaultNamespace()
        .map(uri -> "The elements are in a default namespace. Add --default-namespace " + uri)
        .ifPresent(remark -> terminal.message(Messages.note(input, remark)));
  }

  private void print(String value, Input input) {
    String name = namesFiles ? Terminal.printable(input.name()) + ':' : "";
    report.verbatim(name + value.replace("\n", "\n" + name));
  }

  private void addJson(PathResult result, Input input) {
    if (result.type() != PathResult.Type.NODES) {
      results.add(entry(input, result.type()).with("value", valueOf(result)));
      return;
    }
    for (PathMatch match : result.matches()) {
      Location location = match.location().orElse(Location.UNKNOWN);
      Json entry =
          entry(input, match.kind())
              .with("value", match.value())
              .with("path", match.path())
              .withPosition(location.line(), location.column());
      results.add(isXml(match) ? entry.with("xml", xmlOf(match)) : entry);
    }
  }

  private static Json entry(Input input, Enum<?> kind) {
    return new Json().with("file", input.name()).with("kind", Messages.nameOf(kind));
  }

  /** JSON has no NaN and no infinity, so those are given as strings. */
  private static Object valueOf(PathResult result) {
    if (result.type() == PathResult.Type.BOOLEAN) {
      return result.isTrue();
    }
    boolean isNumber = result.type() == PathResult.Type.NUMBER && Double.isFinite(result.number());
    return isNumber ? new BigDecimal(result.string()) : result.string();
  }

  private boolean isXml(PathMatch match) {
    return !text && (match.kind() == NodeKind.ELEMENT || match.kind() == NodeKind.DOCUMENT);
  }

  private static String xmlOf(PathMatch match) {
    return Xml.from(match.node()).asString(WriteOptions.defaults().withoutDeclaration()).strip();
  }
}
