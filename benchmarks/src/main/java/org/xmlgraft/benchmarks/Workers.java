package org.xmlgraft.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs rows. A job that the next row has too keeps its warm JVM, so at most two are alive. */
final class Workers implements AutoCloseable {
  private final Race race;
  private final Workspace workspace;
  private final Map<String, Worker> alive = new HashMap<>();

  Workers(Race race, Workspace workspace) {
    this.race = race;
    this.workspace = workspace;
  }

  Measurement measure(Row row) throws IOException, ExecutionException, InterruptedException {
    closeAllBut(List.of(row.subject().id(), row.baseline().id()));
    // Nothing is timed yet, so both may warm up at once.
    List<FutureTask<Worker>> warmUps = new ArrayList<>();
    for (Job job : List.of(row.subject(), row.baseline())) {
      if (!alive.containsKey(job.id())) {
        Worker worker = new Worker(job, workspace);
        alive.put(job.id(), worker);
        warmUps.add(startWarmUp(worker));
      }
    }
    for (FutureTask<Worker> warmUp : warmUps) {
      warmUp.get();
    }
    return race.measure(
        workerOf(row.subject()), workerOf(row.baseline()), workspace.bytes(row.subject().input()));
  }

  /** Ends the JVMs. The next row starts new ones. */
  @Override
  public void close() {
    closeAllBut(List.of());
  }

  private FutureTask<Worker> startWarmUp(Worker worker) {
    FutureTask<Worker> task =
        new FutureTask<>(
            () -> {
              race.warmUp(worker);
              return worker;
            });
    new Thread(task).start();
    return task;
  }

  private Worker workerOf(Job job) {
    return Objects.requireNonNull(alive.get(job.id()));
  }

  private void closeAllBut(List<String> ids) {
    for (String id : List.copyOf(alive.keySet())) {
      if (!ids.contains(id)) {
        Objects.requireNonNull(alive.remove(id)).close();
      }
    }
  }
}
