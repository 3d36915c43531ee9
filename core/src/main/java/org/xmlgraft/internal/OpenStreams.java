package org.xmlgraft.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The streams that one read has opened. Closing closes them all, even if one of them fails. */
public final class OpenStreams implements Closeable {
  private final List<Closeable> streams = new ArrayList<>();

  /** Adds a stream to be closed. */
  public void add(Closeable stream) {
    streams.add(stream);
  }

  @Override
  public void close() throws IOException {
    IOException failure = null;
    for (Closeable stream : streams) {
      try {
        stream.close();
      } catch (IOException e) {
        failure = failure == null ? e : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
