package org.xmlgraft.read;

import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.xml.sax.XMLReader;

/** Idle parsers of the JDK, which cost more to make than a small document does to read. */
final class ParserPool {
  /** A parser remembers every name that it has seen, so it retires after this many characters. */
  private static final long WORKING_LIFE = 500_000;

  private static final int CAPACITY = Math.min(32, 2 * Runtime.getRuntime().availableProcessors());
  private static final BlockingQueue<Lease> WITH_NAMESPACES = new ArrayBlockingQueue<>(CAPACITY);
  private static final BlockingQueue<Lease> WITHOUT_NAMESPACES = new ArrayBlockingQueue<>(CAPACITY);

  private ParserPool() {}

  /** Returns a parser for the caller alone. One that is not given back is simply forgotten. */
  static Lease take(ReadOptions options) {
    BlockingQueue<Lease> idle = options.ignoresNamespaces() ? WITHOUT_NAMESPACES : WITH_NAMESPACES;
    Lease lease = idle.poll();
    if (lease == null) {
      lease = new Lease(SaxReaders.newJdkReader(!options.ignoresNamespaces(), false), idle);
    }
    long[] limits = Arrays.stream(Limit.values()).mapToLong(options::limit).toArray();
    if (!Arrays.equals(limits, lease.limits)) {
      new JdkLimits(lease.reader, options).apply();
      lease.limits = limits;
    }
    return lease;
  }

  /** One parser, and what is known of its past. */
  static final class Lease {
    final XMLReader reader;
    private final BlockingQueue<Lease> home;
    private long[] limits = {};
    private long charactersRead;

    private Lease(XMLReader reader, BlockingQueue<Lease> home) {
      this.reader = reader;
      this.home = home;
    }

    /** Gives the parser back after a read that succeeded. */
    void release(long characters) {
      charactersRead += characters;
      if (charactersRead < WORKING_LIFE) {
        home.offer(this);
      }
    }
  }
}
