package org.xmlgraft.benchmarks;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The result of a {@link Race}. Each figure is the median of its rounds.
 *
 * @param inputBytes the size of the subject's documents as text
 */
record Measurement(List<Round> rounds, long inputBytes) {
  /** The passes per second of both jobs. A pass is one run over all the documents. */
  record Round(double subject, double baseline) {
    double speedUp() {
      return subject / baseline;
    }
  }

  double speedUp() {
    return median(Round::speedUp);
  }

  /** Returns the standard deviation of the rounds' ratios, as a share of their mean. */
  double spread() {
    double mean = rounds.stream().mapToDouble(Round::speedUp).average().orElseThrow();
    double squares =
        rounds.stream().mapToDouble(round -> Math.pow(round.speedUp() - mean, 2)).sum();
    return Math.sqrt(squares / (rounds.size() - 1)) / mean;
  }

  double megabytesPerSecond(ToDoubleFunction<Round> job) {
    return median(job) * inputBytes / 1e6;
  }

  double milliseconds(ToDoubleFunction<Round> job) {
    return 1000 / median(job);
  }

  private double median(ToDoubleFunction<Round> figure) {
    double[] sorted = rounds.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
