package org.xmlgraft.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Times a job and its peer in short turns, one at a time. A machine whose speed drifts then slows
 * both alike. JMH cannot do this, since it finishes one JVM before it starts the next.
 *
 * @param longestWarmUpMillis when to stop waiting for the JIT compiler to finish
 * @param roundMillis how long the two take turns for one ratio
 */
record Race(int longestWarmUpMillis, int roundMillis) {
  static final Race SHORT = new Race(2_000, 200);
  static final Race FULL = new Race(5_000, 400);
  static final int ROUNDS = 7;
  static final double ACCEPTED_SPREAD = 0.1;

  private static final long MILLISECOND = 1_000_000;
  private static final int TURN_MILLIS = 40;
  private static final int WARM_UP_TURN_MILLIS = 500;
  private static final int IDLE_COMPILER_MILLIS = 15;
  private static final int IDLE_TURNS = 2;

  /** Something that can be timed. */
  interface Runner {
    /** Repeats the job until this time has passed, and at least once. */
    Turn run(long nanos) throws IOException;
  }

  /** Runs a job until the compiler has had next to nothing to do for a while. */
  void warmUp(Runner runner) throws IOException {
    long nanos = 0;
    int idleTurns = 0;
    while (idleTurns < IDLE_TURNS && nanos < longestWarmUpMillis * MILLISECOND) {
      Turn turn = runner.run(WARM_UP_TURN_MILLIS * MILLISECOND);
      nanos += turn.nanos();
      idleTurns = turn.compilerMillis() < IDLE_COMPILER_MILLIS ? idleTurns + 1 : 0;
    }
  }

  /** If the rounds disagree too much, as many again are run, and those count whatever they give. */
  Measurement measure(Runner subject, Runner baseline, long inputBytes) throws IOException {
    Measurement first = rounds(subject, baseline, inputBytes);
    return first.spread() < ACCEPTED_SPREAD ? first : rounds(subject, baseline, inputBytes);
  }

  private Measurement rounds(Runner subject, Runner baseline, long inputBytes) throws IOException {
    List<Measurement.Round> rounds = new ArrayList<>();
    while (rounds.size() < ROUNDS) {
      Turn ours = Turn.NONE;
      Turn theirs = Turn.NONE;
      while (ours.nanos() + theirs.nanos() < roundMillis * MILLISECOND) {
        Turn turn = baseline.run(TURN_MILLIS * MILLISECOND);
        theirs = theirs.plus(turn);
        // One pass of a slow peer may be longer than a turn. Our job then gets more time too.
        ours = ours.plus(subject.run(Math.max(TURN_MILLIS * MILLISECOND, turn.nanos() / 4)));
      }
      rounds.add(new Measurement.Round(ours.passesPerSecond(), theirs.passesPerSecond()));
    }
    return new Measurement(rounds, inputBytes);
  }
}
