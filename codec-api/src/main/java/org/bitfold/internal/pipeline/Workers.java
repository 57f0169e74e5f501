package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.bitfold.Settings;
import org.bitfold.internal.format.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One stream's threads, and a reusable coder for each. The threads are daemons and end when idle,
 * so a stream that is never closed holds nothing up.
 *
 * @param <C> the coder
 */
final class Workers<C> {
  /**
   * Blocks in flight beyond one a thread: one with the caller, one ready for the next free thread.
   */
  static final int SPARE_BLOCKS = 2;

  /** Work that needs a coder. */
  interface Task<C, R> {
    R run(C coder) throws IOException;
  }

  private final Supplier<C> newCoder;
  private final Deque<C> idleCoders = new ConcurrentLinkedDeque<>();
  private final int threads;
  private @Nullable ThreadPoolExecutor pool;

  Workers(int threads, Supplier<C> newCoder) {
    this.threads = threads;
    this.newCoder = newCoder;
  }

  /** Returns how many threads fit in the memory limit; each block in flight has two buffers. */
  static int affordable(Settings settings, int blockSize, long workingMemory) {
    long perBlock = 2L * blockSize;
    long fit =
        (settings.memoryLimit() - SPARE_BLOCKS * perBlock)
            / (perBlock + Math.max(0, workingMemory));
    return (int) Math.max(1, Math.min(settings.threads(), fit));
  }

  int threads() {
    return threads;
  }

  /** Runs a task on the calling thread. */
  <R> R run(Task<C, R> task) throws IOException {
    C idle = idleCoders.poll();
    try {
      C coder = idle != null ? idle : newCoder.get();
      R result = task.run(coder);
      idleCoders.push(coder);
      return result;
    } catch (OutOfMemoryError e) {
      throw Limits.heap();
    }
  }

  <R> Future<R> submit(Task<C, R> task) {
    if (pool == null) {
      pool =
          new ThreadPoolExecutor(
              threads,
              threads,
              30,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(),
              Workers::newThread);
      pool.allowCoreThreadTimeOut(true);
    }
    return pool.submit(() -> run(task));
  }

  static <R> R await(Future<R> result) throws IOException {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IOException(e.getCause());
    }
  }

  static void checkInterrupt() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
  }

  /** Drops waiting tasks. Each thread ends after the block that it is working on. */
  void stop() {
    if (pool != null) {
      pool.shutdownNow();
    }
    idleCoders.clear();
  }

  private static InterruptedIOException interrupted() {
    return new InterruptedIOException("interrupted");
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "bitfold-worker");
    thread.setDaemon(true);
    return thread;
  }
}
