package org.xmlgraft.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a few idle objects that are expensive to make. It takes no lock, and a thread usually gets
 * back the object that it returned.
 *
 * @param <T> the type of the objects
 */
public final class IdlePool<T> {
  private static final int CAPACITY =
      Math.min(32, 4 * Integer.highestOneBit(Runtime.getRuntime().availableProcessors()));

  private final AtomicReferenceArray<@Nullable T> slots = new AtomicReferenceArray<>(CAPACITY);

  /** Returns an object for the caller alone, or null if none is idle. */
  public @Nullable T poll() {
    int home = Thread.currentThread().hashCode();
    for (int i = 0; i < CAPACITY; i++) {
      int slot = (home + i) & (CAPACITY - 1);
      T idle = slots.get(slot);
      if (idle != null && slots.compareAndSet(slot, idle, null)) {
        return idle;
      }
    }
    return null;
  }

  /** Takes an object that the caller has done with, and forgets it if there is no room. */
  public void offer(T idle) {
    int home = Thread.currentThread().hashCode();
    for (int i = 0; i < CAPACITY; i++) {
      int slot = (home + i) & (CAPACITY - 1);
      if (slots.get(slot) == null) {
        // A race for the slot only loses an object.
        slots.setRelease(slot, idle);
        return;
      }
    }
  }
}
