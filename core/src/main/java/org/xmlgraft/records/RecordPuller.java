package org.xmlgraft.records;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;

/**
 * Turns a source that pushes into one that is pulled, by running it on a thread of its own. That
 * thread and the caller take turns, so nothing is read ahead and filters, listeners and source
 * trees are never used by two threads at once. The semaphores also publish the plain fields.
 */
final class RecordPuller<T> {
  private final Semaphore asked = new Semaphore(0);
  private final Semaphore answered = new Semaphore(0);
  private final Thread reader;
  private volatile boolean stopped;
  private volatile boolean reading;
  private boolean started;
  private @Nullable T record;
  private @Nullable Throwable failure;

  RecordPuller(Consumer<Receiver> source, String path, Builder<T> builder) {
    RecordLoop<T> loop = new RecordLoop<>(path, builder, this::handOver);
    reader = new Thread(() -> read(loop, source), "xmlgraft-records");
    reader.setDaemon(true);
  }

  /** Returns the next record, or null if there are no more. */
  @Nullable T next() {
    if (stopped) {
      return null;
    }
    reading = true;
    if (started) {
      asked.release();
    } else {
      started = true;
      reader.start();
    }
    try {
      answered.acquire();
    } catch (InterruptedException e) {
      stop();
      reader.interrupt();
      Thread.currentThread().interrupt();
      throw new XmlException("Reading was interrupted.", Location.UNKNOWN, e);
    }
    reading = false;
    throwAnyFailure();
    T next = record;
    record = null;
    return next;
  }

  /** Makes the source give up at its next record. */
  void stop() {
    stopped = true;
    asked.release();
  }

  /**
   * After {@link #stop}, waits until the input is closed, unless the source may be blocked on it.
   */
  void awaitEnd() {
    if (!reading) {
      try {
        reader.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void read(RecordLoop<T> loop, Consumer<Receiver> source) {
    try {
      loop.run(source);
    } catch (Throwable e) {
      failure = e;
    } finally {
      stopped = true;
      answered.release();
    }
  }

  private boolean handOver(T built) {
    record = built;
    answered.release();
    asked.acquireUninterruptibly();
    return !stopped;
  }

  private void throwAnyFailure() {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new UndeclaredThrowableException(failure);
    }
  }
}
