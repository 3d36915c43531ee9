package org.xmlgraft.benchmarks;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * The program in a {@link Worker}'s JVM. For each line of input it repeats its job for that many
 * nanoseconds, and answers with a {@link Turn}. It ends when its input does.
 */
public final class WorkerMain {
  /** Takes each result, so that the compiler cannot leave the work out. */
  static volatile @Nullable Object sink;

  private WorkerMain() {}

  /** Takes the id of the job and the folder of the workspace. */
  public static void main(String[] args) throws Exception {
    PrintStream answers = System.out;
    System.setOut(System.err);
    Job job = Objects.requireNonNull(Group.jobsById().get(args[0]), args[0]);
    List<byte[]> documents = new Workspace(Path.of(args[1])).read(job.input());
    List<List<Callable<?>>> passes = new ArrayList<>();
    for (int i = 0; i < job.threads(); i++) {
      passes.add(job.work().prepare(documents));
    }
    // Moves the inputs out of the young generation, where every collection would copy them.
    System.gc();
    ExecutorService threads = Executors.newFixedThreadPool(job.threads());
    try (BufferedReader orders =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII))) {
      for (String order = orders.readLine(); order != null; order = orders.readLine()) {
        answers.println(takeTurn(passes, Long.parseLong(order), threads).toLine());
      }
    } finally {
      threads.shutdown();
    }
  }

  private static Turn takeTurn(List<List<Callable<?>>> passes, long nanos, ExecutorService threads)
      throws Exception {
    long compiledBefore = compilerMillis();
    List<Callable<Turn>> tasks = new ArrayList<>();
    passes.forEach(pass -> tasks.add(() -> repeat(pass, nanos)));
    Turn sum = Turn.NONE;
    for (Future<Turn> turn : threads.invokeAll(tasks)) {
      sum = sum.plus(turn.get());
    }
    return new Turn(sum.passes(), sum.nanos() / passes.size(), compilerMillis() - compiledBefore);
  }

  private static Turn repeat(List<Callable<?>> pass, long nanos) throws Exception {
    long start = System.nanoTime();
    long passes = 0;
    long elapsed;
    do {
      for (Callable<?> call : pass) {
        sink = call.call();
      }
      passes++;
      elapsed = System.nanoTime() - start;
    } while (elapsed < nanos);
    return new Turn(passes, elapsed, 0);
  }

  private static long compilerMillis() {
    return ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
  }
}
