package org.xmlgraft.pull;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Feed;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;

/**
 * Pauses a source that cannot pause by itself, such as a SAX parser, by running it on a thread of
 * its own. That thread and the caller take turns, so nothing is read ahead, and filters and
 * listeners are never used by two threads at once. The semaphores also publish the plain fields.
 */
public final class ThreadedFeed implements Feed {
  private final Semaphore asked = new Semaphore(0);
  private final Semaphore answered = new Semaphore(0);
  private final Thread reader;
  private volatile boolean isOver;
  private boolean isStarted;
  private boolean isReading;
  private @Nullable Throwable failure;

  /**
   * Creates a feed for some work. The work ends each step by calling the supplier, which waits for
   * the next step and returns false if the work is to stop.
   */
  public ThreadedFeed(Consumer<BooleanSupplier> work) {
    reader = new Thread(() -> run(work), "xmlgraft-records");
    reader.setDaemon(true);
  }

  /** Returns the exception for an interrupt of the thread that reads. */
  public static XmlException interrupted(InterruptedException cause) {
    return new XmlException(
        XmlException.Kind.INPUT, "Reading was interrupted.", "", Location.UNKNOWN, cause);
  }

  @Override
  public boolean advance() {
    isReading = true;
    if (isStarted) {
      asked.release();
    } else {
      isStarted = true;
      reader.start();
    }
    try {
      answered.acquire();
    } catch (InterruptedException e) {
      reader.interrupt();
      Thread.currentThread().interrupt();
      throw interrupted(e);
    }
    isReading = false;
    throwAnyFailure();
    return !isOver;
  }

  /** Makes the work stop at its next pause, without waiting for that. */
  public void stop() {
    isOver = true;
    asked.release();
  }

  /** Also waits until the input is closed, unless the work may be blocked on it. */
  @Override
  public void close() {
    stop();
    if (!isReading) {
      try {
        reader.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void run(Consumer<BooleanSupplier> work) {
    try {
      work.accept(this::pause);
    } catch (Throwable e) {
      failure = e;
    } finally {
      isOver = true;
      answered.release();
    }
  }

  private boolean pause() {
    answered.release();
    asked.acquireUninterruptibly();
    return !isOver;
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
