package org.xmlgraft.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The one JMH benchmark. Each job gets a JVM of its own, so none shapes another's compiled code.
 */
@State(Scope.Thread)
public class JobBenchmark {
  /** The id of the job. */
  @Param("")
  public String job = "";

  /** The folder that holds the documents. */
  @Param("")
  public String workspace = "";

  private List<Callable<?>> calls = List.of();

  /** Reads the documents and makes the job's tool and inputs. */
  @Setup
  public void prepare() throws Exception {
    Job chosen = Objects.requireNonNull(Group.jobsOf(List.of(Group.values())).get(job), job);
    calls = chosen.work().prepare(new Workspace(Path.of(workspace)).read(chosen.input()));
  }

  /** Does the job once on every document. */
  @Benchmark
  public void pass(Blackhole results) throws Exception {
    for (Callable<?> call : calls) {
      results.consume(call.call());
    }
  }
}
