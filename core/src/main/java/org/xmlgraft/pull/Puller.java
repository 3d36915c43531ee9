package org.xmlgraft.pull;

import java.util.Queue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Feed;

/**
 * Advances a feed only as far as is needed for the next item, and closes it at its end. One thread
 * at a time may pull, and any thread may close.
 */
public final class Puller<T> {
  private final Queue<T> ready;
  private final Feed feed;

  /** Held while the feed runs, so that it is never closed in the middle of a step. */
  private final Semaphore idle = new Semaphore(1);

  private volatile boolean isClosed;
  private boolean isOver;
  private @Nullable RuntimeException failure;

  /** Creates a puller for a feed whose receiver adds items to this queue. */
  public Puller(Feed feed, Queue<T> ready) {
    this.feed = feed;
    this.ready = ready;
  }

  /**
   * Returns the next item, or null if the source is complete. A failure is thrown after the items
   * that came before it, and again each time.
   *
   * @throws IllegalStateException if this has been closed
   */
  public @Nullable T next() {
    if (ready.isEmpty() && !isOver) {
      fill();
    }
    if (isClosed) {
      throw new IllegalStateException("The stream was closed. Read all that you need before that");
    }
    T item = ready.poll();
    if (item == null && failure != null) {
      throw failure;
    }
    return item;
  }

  /** Gives up the source. If a step is running, that happens when the step returns. */
  public void close() {
    isClosed = true;
    if (idle.tryAcquire()) {
      try {
        end();
      } finally {
        idle.release();
      }
    }
  }

  private void fill() {
    if (!idle.tryAcquire()) {
      throw new IllegalStateException("The stream is being read or closed already");
    }
    boolean hasMore = false;
    try {
      boolean goesOn = !isOver;
      while (goesOn && ready.isEmpty() && !isClosed) {
        goesOn = feed.advance();
      }
      hasMore = goesOn;
    } catch (RuntimeException e) {
      failure = e;
    } catch (Throwable e) {
      failure = new IllegalStateException("The source failed earlier", e);
      throw e;
    } finally {
      finishStep(hasMore);
    }
  }

  private void finishStep(boolean hasMore) {
    try {
      if (!hasMore) {
        end();
      }
    } catch (RuntimeException e) {
      failure = failure == null ? e : failure;
    } finally {
      idle.release();
    }
    if (isClosed) {
      close();
    }
  }

  private void end() {
    if (!isOver) {
      isOver = true;
      feed.close();
    }
  }
}
