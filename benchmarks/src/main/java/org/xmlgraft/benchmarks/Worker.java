package org.xmlgraft.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A JVM that runs one job, so that no job shapes another's compiled code or fills its heap. */
final class Worker implements Race.Runner, AutoCloseable {
  private static final long LEAST_HEAP = 2L << 30;
  private static final int HEAP_PER_BYTE = 100;

  private final Job job;
  private final Process process;
  private final Writer orders;
  private final BufferedReader answers;

  Worker(Job job, Workspace workspace) throws IOException {
    long megabytes = Math.max(LEAST_HEAP, HEAP_PER_BYTE * workspace.bytes(job.input())) >> 20;
    this.job = job;
    this.process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms" + megabytes + 'm',
                "-Xmx" + megabytes + 'm',
                // On a virtual machine, the first touch of each page can cost more than the job.
                "-XX:+AlwaysPreTouch",
                // Only Linux knows the option after this one.
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-cp",
                System.getProperty("java.class.path"),
                WorkerMain.class.getName(),
                job.id(),
                workspace.root().toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    this.orders = process.outputWriter(StandardCharsets.US_ASCII);
    this.answers = process.inputReader(StandardCharsets.US_ASCII);
  }

  @Override
  public Turn run(long nanos) throws IOException {
    orders.write(nanos + "\n");
    orders.flush();
    for (String line = answers.readLine(); line != null; line = answers.readLine()) {
      Turn turn = Turn.fromLine(line);
      if (turn != null) {
        return turn;
      }
      System.err.println(line);
    }
    throw new IOException("The JVM for \"" + job.id() + "\" has ended.");
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
