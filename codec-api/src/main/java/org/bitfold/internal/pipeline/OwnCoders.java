package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The coders of one stream, which no other stream sees. */
final class OwnCoders<C> implements Coders<C> {
  private final Supplier<C> newCoder;
  private final Deque<C> idle = new ArrayDeque<>();
  private boolean released;

  OwnCoders(Supplier<C> newCoder) {
    this.newCoder = newCoder;
  }

  @Override
  public <R> R run(Workers.Task<C, R> task) throws IOException {
    C used = take();
    C coder = used != null ? used : newCoder.get();
    R result = task.run(coder);
    keep(coder);
    return result;
  }

  @Override
  public synchronized void release() {
    released = true;
    idle.clear();
  }

  private synchronized @Nullable C take() {
    return idle.poll();
  }

  private synchronized void keep(C coder) {
    if (!released) {
      idle.push(coder);
    }
  }
}
