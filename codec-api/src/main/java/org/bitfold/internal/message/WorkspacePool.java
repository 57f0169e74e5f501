package org.bitfold.internal.message;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/**
 * Lends workspaces without a lock. Thread-local ones would pile up with the number of threads, and
 * be made anew for each virtual thread. A thread starts at a slot of its own, so it mostly gets
 * back the workspace that is in its processor's cache.
 */
public final class WorkspacePool {
  /** Slots lie this far apart, so that no two share a cache line. */
  private static final int SPACING = 16;

  private final Supplier<Workspace> maker;
  private final int slots = Integer.highestOneBit(4 * Runtime.getRuntime().availableProcessors());
  private final AtomicReferenceArray<Workspace> idle = new AtomicReferenceArray<>(slots * SPACING);

  /** Makes the first workspace at once, so that no call pays for what all of them share. */
  public WorkspacePool(Supplier<Workspace> maker) {
    this.maker = maker;
    giveBack(maker.get());
  }

  public Workspace borrow() {
    int home = home();
    for (int i = 0; i < slots; i++) {
      int index = index(home + i);
      Workspace workspace = idle.get(index);
      if (workspace != null && idle.compareAndSet(index, workspace, null)) {
        return workspace;
      }
    }
    return maker.get();
  }

  /** Keeps the workspace, unless every slot is full. */
  public void giveBack(Workspace workspace) {
    workspace.trim();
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
