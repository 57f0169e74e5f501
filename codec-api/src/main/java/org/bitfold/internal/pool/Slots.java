package org.bitfold.internal.pool;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of places for idle objects, without a lock. Thread-local objects would pile up
 * with the number of threads, and be made anew for each virtual thread. A thread starts at a slot
 * of its own, so it mostly gets back the object that is in its processor's cache.
 *
 * @param <T> what is kept
 */
public final class Slots<T> {
  /** Slots lie this far apart, so that no two share a cache line. */
  private static final int SPACING = 16;

  /** Spare slots, for threads that are descheduled in the middle of a call. */
  private static final int SLOTS_PER_PROCESSOR = 4;

  /** A power of two, so that a mask can wrap a slot number around. */
  private final int slots =
      Integer.highestOneBit(SLOTS_PER_PROCESSOR * Runtime.getRuntime().availableProcessors());

  private final AtomicReferenceArray<T> idle = new AtomicReferenceArray<>(slots * SPACING);

  /** Removes and returns an object, or returns null if there is none. */
  public @Nullable T take() {
    int home = home();
    for (int i = 0; i < slots; i++) {
      int index = index(home + i);
      T found = idle.get(index);
      if (found != null && idle.compareAndSet(index, found, null)) {
        return found;
      }
    }
    return null;
  }

  /** Keeps an object, unless every slot is full. */
  public void offer(T object) {
    int home = home();
    for (int i = 0; i < slots; i++) {
      if (idle.compareAndSet(index(home + i), null, object)) {
        return;
      }
    }
  }

  private static int home() {
    return System.identityHashCode(Thread.currentThread());
  }

  private int index(int slot) {
    return (slot & (slots - 1)) * SPACING;
  }
}
