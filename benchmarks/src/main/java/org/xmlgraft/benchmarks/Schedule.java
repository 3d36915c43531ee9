package org.xmlgraft.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** How long JMH spends on each job. */
record Schedule(int forks, int warmUpMillis, int iterations, int iterationMillis) {
  static final Schedule SHORT = new Schedule(1, 2_000, 3, 300);
  static final Schedule FULL = new Schedule(3, 6_000, 5, 1_000);

  private static final long LEAST_HEAP = 2L << 30;
  private static final int HEAP_PER_BYTE = 100;

  Schedule withWarmUp(int millis) {
    return new Schedule(forks, millis, iterations, iterationMillis);
  }

  Measurement measure(Job job, Workspace workspace) throws IOException, RunnerException {
    Options options =
        new OptionsBuilder()
            .include(JobBenchmark.class.getName())
            .param("job", job.id())
            .param("workspace", workspace.root().toString())
            .threads(job.threads())
            .forks(forks)
            .jvmArgs(readyHeap(workspace.bytes(job.input())))
            .warmupIterations(1)
            .warmupTime(TimeValue.milliseconds(warmUpMillis))
            .measurementIterations(iterations)
            .measurementTime(TimeValue.milliseconds(iterationMillis))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    RunResult result = new Runner(options).runSingle();
    Statistics passes = result.getPrimaryResult().getStatistics();
    Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Measurement(
        passes.getMean(),
        passes.getStandardDeviation() / passes.getMean(),
        allocated == null ? Double.NaN : allocated.getScore(),
        workspace.bytes(job.input()));
  }

  /** On a virtual machine, the first touch of each page can cost more than the job itself. */
  private static String[] readyHeap(long inputBytes) {
    long megabytes = Math.max(LEAST_HEAP, HEAP_PER_BYTE * inputBytes) >> 20;
    return new String[] {
      "-Xms" + megabytes + "m",
      "-Xmx" + megabytes + "m",
      "-XX:+AlwaysPreTouch",
      // Only Linux knows the last of these.
      "-XX:+IgnoreUnrecognizedVMOptions",
      "-XX:+UseTransparentHugePages"
    };
  }

  @Override
  public String toString() {
    return "%d %s of %d ms warm-up and %d iterations of %d ms"
        .formatted(forks, forks == 1 ? "fork" : "forks", warmUpMillis, iterations, iterationMillis);
  }
}
