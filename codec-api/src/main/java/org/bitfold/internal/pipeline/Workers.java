package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.bitfold.Settings;
import org.jspecify.annotations.Nullable;

/**
 * One stream's threads, and a reusable coder for each. The threads are daemons and end when idle,
 * so a stream that is never closed holds nothing up.
 *
 * <p>An executor allocates between tasks, so a full heap can end its thread with a result still
 * owed. These threads allocate only inside a {@link Job}, which catches everything.
 *
 * @param <C> the coder
 */
public final class Workers<C> {
  /**
   * Blocks in flight beyond one a thread: one with the caller, one ready for the next free thread.
   */
  public static final int SPARE_BLOCKS = 2;

  private static final long IDLE_MILLIS = 1000;

  /** Work that needs a coder. */
  public interface Task<C, R> {
    R run(C coder) throws IOException;
  }

  private final Coders<C> coders;
  private final int threads;

  private final Deque<Job<?>> waiting = new ArrayDeque<>();
  private int alive;
  private boolean stopped;

  public Workers(int threads, Supplier<C> newCoder) {
    this(threads, new OwnCoders<>(newCoder));
  }

  Workers(int threads, Coders<C> coders) {
    this.threads = threads;
    this.coders = coders;
  }

  /** Returns how many threads fit in the memory limit; each block in flight has two buffers. */
  public static int affordable(Settings settings, int blockSize, long workingMemory) {
    long perBlock = 2L * blockSize;
    long fit =
        (settings.memoryLimit() - SPARE_BLOCKS * perBlock)
            / (perBlock + Math.max(0, workingMemory));
    return (int) Math.max(1, Math.min(settings.threads(), fit));
  }

  static Thread startDaemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  public int threads() {
    return threads;
  }

  /** Runs a task on the calling thread. */
  public <R> R run(Task<C, R> task) throws IOException {
    return coders.run(task);
  }

  public synchronized <R> Job<R> submit(Task<C, R> task) throws IOException {
    if (stopped) {
      throw Job.closed();
    }
    if (alive < threads) {
      startDaemon(this::work, "bitfold-worker");
      alive++;
    }
    Job<R> job = new Job<>(() -> run(task));
    waiting.add(job);
    notifyAll();
    return job;
  }

  /** Drops waiting tasks. Each thread ends after the block that it is working on. */
  public synchronized void stop() {
    stopped = true;
    while (!waiting.isEmpty()) {
      waiting.remove().cancel();
    }
    coders.release();
    notifyAll();
  }

  private void work() {
    for (Job<?> job = nextJob(); job != null; job = nextJob()) {
      job.run();
    }
  }

  /** Returns null if the thread is to end, which it then no longer counts. */
  private synchronized @Nullable Job<?> nextJob() {
    long deadline = System.nanoTime() / 1_000_000 + IDLE_MILLIS;
    for (long left = IDLE_MILLIS; waiting.isEmpty() && !stopped && left > 0; ) {
      Job.pause(this, left);
      left = deadline - System.nanoTime() / 1_000_000;
    }
    if (waiting.isEmpty()) {
      alive--;
    }
    return waiting.poll();
  }
}
