package org.xmlgraft.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that one run found.
 *
 * @param setting the command, the documents and the machine, in Markdown
 * @param measurements by the id of the job; one that failed is missing
 */
record Results(
    String setting,
    List<Group> groups,
    Map<String, Measurement> measurements,
    List<Footprint> footprints) {
  Optional<Measurement> of(Job job) {
    return Optional.ofNullable(measurements.get(job.id()));
  }

  /** Returns how many passes the subject makes in the time of one of the baseline's. */
  Optional<Double> speedUp(Row row) {
    return of(row.subject())
        .flatMap(
            ours ->
                of(row.baseline()).map(base -> ours.passesPerSecond() / base.passesPerSecond()));
  }
}
