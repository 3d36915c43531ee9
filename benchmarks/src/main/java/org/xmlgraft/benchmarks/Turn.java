package org.xmlgraft.benchmarks;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a job did in one stretch of work, or in several together.
 *
 * @param passes how often it went through all its documents, on all its threads
 * @param nanos how long that took
 * @param compilerMillis how long the JIT compiler worked meanwhile
 */
record Turn(long passes, long nanos, long compilerMillis) {
  static final Turn NONE = new Turn(0, 0, 0);

  private static final Pattern LINE = Pattern.compile("turn (\\d+) (\\d+) (\\d+)");

  /** Returns null for another line, such as a warning of the JVM's. */
  static @Nullable Turn fromLine(String line) {
    Matcher parts = LINE.matcher(line);
    return parts.matches()
        ? new Turn(
            Long.parseLong(parts.group(1)),
            Long.parseLong(parts.group(2)),
            Long.parseLong(parts.group(3)))
        : null;
  }

  String toLine() {
    return "turn " + passes + ' ' + nanos + ' ' + compilerMillis;
  }

  Turn plus(Turn other) {
    return new Turn(
        passes + other.passes, nanos + other.nanos, compilerMillis + other.compilerMillis);
  }

  double passesPerSecond() {
    return passes * 1e9 / nanos;
  }
}
