package org.bitfold.internal.pool;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Idle objects in {@link Slots}, which the garbage collector may take. It takes them before the
 * heap runs out, and when they have long been unused.
 *
 * @param <T> what is kept
 */
public final class SoftPool<T> {
  private final Slots<SoftReference<T>> slots = new Slots<>();

  /** Removes and returns an object, or returns null if there is none. */
  public @Nullable T take() {
    for (SoftReference<T> slot = slots.take(); slot != null; slot = slots.take()) {
      T object = slot.get();
      if (object != null) {
        return object;
      }
    }
    return null;
  }

  /** Keeps an object, unless the pool is full. */
  public void offer(T object) {
    slots.offer(new SoftReference<>(object));
  }
}
