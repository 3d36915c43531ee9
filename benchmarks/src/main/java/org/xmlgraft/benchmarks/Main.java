package org.xmlgraft.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description = "Measures xmlgraft beside other tools, prints Markdown tables and draws a chart.",
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {"0:all was measured", "1:a job failed", "2:bad arguments or files"},
    sortOptions = false)
public final class Main implements Callable<Integer> {
  private final Path project = Path.of(System.getProperty("xmlgraft.project", "."));

  @Parameters(
      paramLabel = "GROUP",
      description = "What to measure: ${COMPLETION-CANDIDATES}. The default is all.")
  private List<Group> chosen = new ArrayList<>();

  @Option(
      names = "--documents",
      paramLabel = "FOLDER",
      description = "Use the documents in this folder instead of generated ones.")
  private @Nullable Path documents;

  @Option(names = "--short", description = "Spend about half the time, for a rougher figure.")
  private boolean brief;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description =
          "Wait up to this long for the JIT compiler, instead of 5 seconds, or 2 with --short.")
  private @Nullable Double warmUp;

  @Option(
      names = "--write-docs",
      description = "Replace the tables of these groups in docs/performance.md.")
  private boolean writesDocs;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean showsHelp;

  private final PrintStream out;
  private int failures;

  private Main(PrintStream out) {
    this.out = out;
  }

  /** Runs the benchmarks that the arguments ask for. */
  public static void main(String[] args) {
    CommandLine command = new CommandLine(new Main(System.out));
    command.setOut(command.getOut()).setCaseInsensitiveEnumValuesAllowed(true);
    // JOL prints its notices to standard output, which is for the tables alone.
    System.setOut(System.err);
    System.exit(command.execute(args));
  }

  @Override
  public Integer call() throws Exception {
    if (documents != null && !Files.isDirectory(documents)) {
      System.err.println(documents + " is not a folder.");
      return 2;
    }
    if (warmUp != null && !(warmUp > 0)) {
      System.err.println("--warm-up needs a number of seconds above zero.");
      return 2;
    }
    Workspace workspace = new Workspace(Files.createTempDirectory("xmlgraft-benchmarks"));
    try {
      ManualPage page = writesDocs ? new ManualPage(project.resolve("docs/performance.md")) : null;
      if (documents != null) {
        workspace.copyDocuments(documents, System.err::println);
      }
      workspace.generateTheRest();
      publish(measure(workspace), page);
      return failures == 0 ? 0 : 1;
    } catch (IOException e) {
      System.err.println(e);
      return 2;
    } finally {
      workspace.delete();
    }
  }

  private Report measure(Workspace workspace) throws Exception {
    Race race = brief ? Race.SHORT : Race.FULL;
    if (warmUp != null) {
      race = new Race((int) (warmUp * 1000), race.roundMillis());
    }
    Report report = new Report();
    for (Group group : Group.values()) {
      if (chosen.isEmpty() || chosen.contains(group)) {
        String table = group == Group.HEAP ? weigh(workspace) : time(group, race, workspace);
        report.put(group, setting(workspace), table);
      }
    }
    return report;
  }

  private String time(Group group, Race race, Workspace workspace) throws InterruptedException {
    List<Row> rows = group.rows();
    Map<Row, Measurement> measurements = new HashMap<>();
    try (Workers workers = new Workers(race, workspace)) {
      for (Row row : rows) {
        System.err.printf("%s: %s, beside %s%n", group, row.label(), row.baseline().tool());
        try {
          Measurement measured = workers.measure(row);
          measurements.put(row, measured);
          System.err.printf(
              "  %.2f, spread %.0f%%%s%n",
              measured.speedUp(),
              100 * measured.spread(),
              measured.spread() < Race.ACCEPTED_SPREAD ? "" : ". Is the machine idle?");
        } catch (IOException | ExecutionException e) {
          failures++;
          System.err.println("  failed: " + e.getMessage());
        }
      }
    }
    return Tables.of(group.layout, rows, measurements);
  }

  private static String weigh(Workspace workspace) throws Exception {
    List<Footprint> footprints = new ArrayList<>();
    for (Path file : workspace.files(Input.DOCUMENTS)) {
      System.err.println("heap: " + file.getFileName());
      footprints.add(Footprint.of(file));
    }
    return Tables.ofHeap(footprints);
  }

  private String setting(Workspace workspace) throws IOException {
    StringJoiner command = new StringJoiner(" ", "`", "`").add("benchmarks/run");
    if (brief) {
      command.add("--short");
    }
    if (warmUp != null) {
      command.add("--warm-up " + warmUp);
    }
    if (documents != null) {
      command.add("--documents FOLDER");
    }
    return String.format(
        Locale.ROOT,
        "%s on %d %sdocuments of %.1f MB in all, on %s",
        command,
        workspace.files(Input.DOCUMENTS).size(),
        documents == null ? "generated " : "",
        workspace.bytes(Input.DOCUMENTS) / 1e6,
        Machine.describe());
  }

  private void publish(Report report, @Nullable ManualPage page) throws IOException {
    out.writeBytes(report.toMarkdown().getBytes(StandardCharsets.UTF_8));
    out.flush();
    Path target = Files.createDirectories(project.resolve("benchmarks/target"));
    Files.writeString(target.resolve("performance.md"), report.toMarkdown());
    Path chart = Files.writeString(target.resolve("performance.svg"), Chart.of(report));
    System.err.println("Drew " + chart);
    if (page != null) {
      page.write(report);
    }
  }
}
