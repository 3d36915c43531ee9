package org.xmlgraft.read;

import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.xml.sax.XMLReader;

/** Idle parsers of the JDK, which cost more to make than a small document does to read. */
final class ParserPool {
  /** A parser remembers every name that it has seen, so it retires after this many characters. */
  private static final long WORKING_LIFE = 500_000;

  private static final BlockingQueue<Lease> IDLE =
      new ArrayBlockingQueue<>(Math.min(32, 2 * Runtime.getRuntime().availableProcessors()));

  private ParserPool() {}

  /** Returns a parser for the caller alone. One that is not given back is simply forgotten. */
  static Lease take(ReadOptions options) {
    Lease lease = IDLE.poll();
    if (lease == null) {
      lease = new Lease(SaxReaders.newJdkReader(true, false));
    }
    long[] limits = Arrays.stream(Limit.values()).mapToLong(options::limit).toArray();
    if (!Arrays.equals(limits, lease.limits)) {
      JdkLimits.apply(lease.reader, options);
      lease.limits = limits;
    }
    return lease;
  }

  /** One parser, and what is known of its past. */
  static final class Lease {
    final XMLReader reader;
    private long[] limits = {};
    private long charactersRead;

    private Lease(XMLReader reader) {
      this.reader = reader;
    }

    /** Gives the parser back after a read that succeeded. */
    void release(long characters) {
      charactersRead += characters;
      if (charactersRead < WORKING_LIFE) {
        IDLE.offer(this);
      }
    }
  }
}
