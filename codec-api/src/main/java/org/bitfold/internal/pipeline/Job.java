package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Work for another thread. Whatever it throws reaches the thread that waits for it, and handing
 * that over allocates nothing, so it works with a full heap too.
 *
 * @param <R> the result
 */
public final class Job<R> {
  interface Work<R> {
    R run() throws IOException;
  }

  static {
    // Loading a class allocates, so it must not be left to the first result.
    LockSupport.unpark(null);
  }

  private final Work<R> work;
  private @Nullable R result;
  private @Nullable Throwable failure;
  private volatile boolean done;
  private volatile @Nullable Thread waiter;

  Job(Work<R> work) {
    this.work = work;
  }

  void run() {
    try {
      complete(work.run(), null);
    } catch (Throwable e) {
      complete(null, e);
    }
  }

  /** Ends a job that will never run. */
  void cancel() {
    complete(null, null);
  }

  boolean isDone() {
    return done;
  }

  /**
   * Waits for the result, which only one thread may do. An interrupt does not end the wait, and its
   * flag is kept. Parking, unlike waiting on a monitor, frees a virtual thread's carrier.
   */
  public R await() throws IOException {
    waiter = Thread.currentThread();
    boolean interrupted = false;
    while (!done) {
      LockSupport.park(this);
      interrupted |= Thread.interrupted();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (result == null) {
      throw failure == null ? closed() : rethrow(failure);
    }
    return result;
  }

  /** Waits on a monitor that the thread holds, and returns whether an interrupt ended the wait. */
  @SuppressWarnings("WaitNotInLoop") // The callers loop.
  static boolean pause(Object monitor, long millis) {
    try {
      monitor.wait(millis);
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  /** Throws another thread's failure as it is, or returns it for the caller to throw. */
  public static IOException rethrow(Throwable failure) {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof IOException checked ? checked : new IOException(failure);
  }

  static IOException closed() {
    return new IOException("the stream is closed");
  }

  private void complete(@Nullable R value, @Nullable Throwable thrown) {
    result = value;
    failure = thrown;
    done = true;
    LockSupport.unpark(waiter);
  }
}
