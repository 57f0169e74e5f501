package org.bitfold.internal.message;

import java.util.function.Function;
import org.bitfold.internal.pool.Slots;

/** Lends the workspaces of one coder of messages. */
public final class WorkspacePool {
  private final Function<WorkspacePool, Workspace> maker;
  private final Slots<Workspace> idle = new Slots<>();

  /** Makes the first workspace at once, so that no call waits for the dictionary's shared index. */
  public WorkspacePool(Function<WorkspacePool, Workspace> maker) {
    this.maker = maker;
    giveBack(maker.apply(this));
  }

  /** Returns an idle workspace, or else a new one. The caller closes it to give it back. */
  public Workspace borrow() {
    Workspace workspace = idle.take();
    return workspace != null ? workspace : maker.apply(this);
  }

  void giveBack(Workspace workspace) {
    idle.offer(workspace);
  }
}
