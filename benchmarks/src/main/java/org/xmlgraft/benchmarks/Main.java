package org.xmlgraft.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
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
      description = "What to measure, in any case: ${COMPLETION-CANDIDATES}. The default is all.")
  private List<Group> chosen = new ArrayList<>();

  @Option(
      names = "--documents",
      paramLabel = "FOLDER",
      description = "Use the documents in this folder instead of generated ones.")
  private @Nullable Path documents;

  @Option(names = "--short", description = "Spend about 5 seconds on each job instead of 40.")
  private boolean brief;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Warm each JVM up for this long instead of 6 seconds, or 2 with --short.")
  private @Nullable Double warmUp;

  @Option(names = "--write-docs", description = "Put the results into docs/performance.md.")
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
      report(measure(workspace), page);
      return failures == 0 ? 0 : 1;
    } catch (IOException e) {
      System.err.println(e);
      return 2;
    } finally {
      workspace.delete();
    }
  }

  private Results measure(Workspace workspace) throws Exception {
    List<Group> groups =
        Stream.of(Group.values())
            .filter(group -> chosen.isEmpty() || chosen.contains(group))
            .toList();
    Schedule schedule = brief ? Schedule.SHORT : Schedule.FULL;
    if (warmUp != null) {
      schedule = schedule.withWarmUp((int) (warmUp * 1000));
    }
    List<Footprint> footprints = new ArrayList<>();
    if (groups.contains(Group.HEAP)) {
      for (Path file : workspace.files(Input.DOCUMENTS)) {
        System.err.println("Weighing " + file.getFileName());
        footprints.add(Footprint.of(file));
      }
    }
    Map<String, Measurement> measurements = new HashMap<>();
    Collection<Job> jobs = Group.jobsOf(groups).values();
    int started = 0;
    for (Job job : jobs) {
      System.err.printf("[%d/%d] %s%n", ++started, jobs.size(), job.id());
      try {
        measurements.put(job.id(), schedule.measure(job, workspace));
      } catch (RunnerException e) {
        failures++;
        System.err.println("  failed: " + reasonFor(e));
      }
    }
    return new Results(setting(workspace, schedule), groups, measurements, footprints);
  }

  private String setting(Workspace workspace, Schedule schedule) throws IOException {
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
    chosen.forEach(group -> command.add(group.name().toLowerCase(Locale.ROOT)));
    return String.format(
        Locale.ROOT,
        "- Command: %s, with %s for each job\n- Documents: %d %s, %.1f MB in all\n- Machine: %s",
        command,
        schedule,
        workspace.files(Input.DOCUMENTS).size(),
        documents == null ? "generated" : "from a folder",
        workspace.bytes(Input.DOCUMENTS) / 1e6,
        Machine.describe());
  }

  private void report(Results results, @Nullable ManualPage page) throws IOException {
    String tables = Tables.of(results);
    String chart = Chart.of(results);
    out.writeBytes(tables.getBytes(StandardCharsets.UTF_8));
    out.flush();
    Path target = Files.createDirectories(project.resolve("benchmarks/target"));
    Files.writeString(target.resolve("performance.md"), tables);
    System.err.println("Drew " + Files.writeString(target.resolve("performance.svg"), chart));
    if (page != null) {
      page.write(tables, chart);
    }
  }

  /** JMH attaches what the job threw to its own exception's cause, as a suppressed one. */
  private static Throwable reasonFor(RunnerException failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    return cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause;
  }
}
