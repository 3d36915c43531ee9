package org.xmlgraft.read.sax.xerces;

import java.util.Arrays;
import org.xml.sax.XMLReader;
import org.xmlgraft.internal.IdlePool;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.sax.SaxReaders;

/** Idle parsers of the JDK, which cost more to make than a small document does to read. */
public final class ParserPool {
  /** A parser remembers every name that it has seen, so it retires after this many characters. */
  private static final long WORKING_LIFE = 500_000;

  private static final IdlePool<Lease> WITH_NAMESPACES = new IdlePool<>();
  private static final IdlePool<Lease> WITHOUT_NAMESPACES = new IdlePool<>();

  private ParserPool() {}

  /** Returns a parser for the caller alone. One that is not given back is simply forgotten. */
  public static Lease take(ReadOptions options) {
    IdlePool<Lease> idle = options.isNamespaceAware() ? WITH_NAMESPACES : WITHOUT_NAMESPACES;
    Lease lease = idle.poll();
    if (lease == null) {
      lease = new Lease(SaxReaders.newJdkReader(options.isNamespaceAware(), false), idle);
    }
    long[] limits = Arrays.stream(Limit.values()).mapToLong(options::limit).toArray();
    if (!Arrays.equals(limits, lease.limits)) {
      new JdkLimits(lease.reader, options).apply();
      lease.limits = limits;
    }
    return lease;
  }

  /** One parser, and what is known of its past. */
  public static final class Lease {
    public final XMLReader reader;
    private final IdlePool<Lease> home;
    private long[] limits = {};
    private long charactersRead;

    private Lease(XMLReader reader, IdlePool<Lease> home) {
      this.reader = reader;
      this.home = home;
    }

    /** Gives the parser back after a read that succeeded. */
    public void release(long characters) {
      charactersRead += characters;
      if (charactersRead < WORKING_LIFE) {
        home.offer(this);
      }
    }
  }
}
