package org.bitfold.internal.message;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/**
 * Lends workspaces without a lock. Thread-local ones would pile up with the number of threads, and
 * be made anew for each virtual thread. A thread starts at a slot of its own, so it mostly gets
 * back the workspace that is in its processor's cache.
 */
public final class WorkspacePool {
  /** Slots lie this far apart, so that no two share a cache line. */
  private static final int SPACING = 16;

  /** Spare slots, for threads that are descheduled in the middle of a call. */
  private static final int SLOTS_PER_PROCESSOR = 4;

  private final Function<WorkspacePool, Workspace> maker;

  /** A power of two, so that a mask can wrap a slot number around. */
  private final int slots =
      Integer.highestOneBit(SLOTS_PER_PROCESSOR * Runtime.getRuntime().availableProcessors());

  private final AtomicReferenceArray<Workspace> idle = new AtomicReferenceArray<>(slots * SPACING);

  /** Makes the first workspace at once, so that no call waits for the dictionary's shared index. */
  public WorkspacePool(Function<WorkspacePool, Workspace> maker) {
    this.maker = maker;
    giveBack(maker.apply(this));
  }

  /** Returns an idle workspace, or else a new one. The caller closes it to give it back. */
  public Workspace borrow() {
    int home = home();
    for (int i = 0; i < slots; i++) {
      int index = index(home + i);
      Workspace workspace = idle.get(index);
      if (workspace != null && idle.compareAndSet(index, workspace, null)) {
        return workspace;
      }
    }
    return maker.apply(this);
  }

  /** Keeps the workspace, unless every slot is full. */
  void giveBack(Workspace workspace) {
    int home = home();
    for (int i = 0; i < slots; i++) {
      if (idle.compareAndSet(index(home + i), null, workspace)) {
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
