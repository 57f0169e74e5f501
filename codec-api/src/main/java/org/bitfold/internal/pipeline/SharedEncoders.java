package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.bitfold.Settings;
import org.bitfold.internal.pool.SoftPool;
import org.jspecify.annotations.Nullable;

/**
 * The encoders that all calls and streams with like settings borrow, a batch at a time. So a short
 * call need not build any, and an open stream holds none.
 *
 * <p>A used encoder still has bytes of its last block. The tests hold the built-in codecs to
 * payloads that do not depend on those. Nothing holds a plugin to that, so chains that have one are
 * never shared.
 */
final class SharedEncoders implements Coders<BlockEncoder> {
  /** So many kinds of settings are remembered. */
  private static final int KINDS = 8;

  /** The encoders for a shorter batch are small, and it should not wait behind long ones. */
  private static final int LONG_BATCH = 256 << 10;

  /** The default's encoders hold about ten times their block, which makes a sixth of the heap. */
  private static final int HEAP_PER_BYTE_AT_WORK = 64;

  private static final AtomicReferenceArray<SoftReference<SharedEncoders>> RECENT =
      new AtomicReferenceArray<>(KINDS);

  private final Chains chains;
  private final SoftPool<BlockEncoder> idle = new SoftPool<>();
  private final SoftPool<byte[]> windows = new SoftPool<>();
  private final Semaphore turns;

  private SharedEncoders(Chains chains) {
    this.chains = chains;
    Runtime runtime = Runtime.getRuntime();
    long fit = runtime.maxMemory() / HEAP_PER_BYTE_AT_WORK / chains.blockSize();
    turns =
        new Semaphore(
            Math.max(runtime.availableProcessors(), (int) Math.min(fit, Integer.MAX_VALUE)),
            /* fair= */ true);
  }

  /** Returns the encoders for these settings, if an earlier stream has had like ones. */
  static @Nullable SharedEncoders find(Settings settings) {
    for (int i = 0; i < KINDS; i++) {
      SoftReference<SharedEncoders> entry = RECENT.get(i);
      SharedEncoders shared = entry == null ? null : entry.get();
      if (shared != null && shared.chains.suit(settings)) {
        return shared;
      }
    }
    return null;
  }

  /**
   * Returns the encoders for chains of built-in codecs, and forgets the oldest kind if they are
   * new.
   */
  static synchronized SharedEncoders add(Chains chains, Settings settings) {
    SharedEncoders shared = find(settings);
    if (shared == null) {
      shared = new SharedEncoders(chains);
      for (int i = KINDS - 1; i > 0; i--) {
        RECENT.set(i, RECENT.get(i - 1));
      }
      RECENT.set(0, new SoftReference<>(shared));
    }
    return shared;
  }

  Chains chains() {
    return chains;
  }

  @Override
  public <R> R run(Workers.Task<BlockEncoder, R> task) throws IOException {
    BlockEncoder used = idle.take();
    BlockEncoder encoder = used != null ? used : new BlockEncoder(chains);
    R result = task.run(encoder);
    idle.offer(encoder);
    return result;
  }

  /**
   * Runs a task for a caller's own thread. Callers may be any number, so a long batch waits if the
   * heap is small and every processor is busy with one. More at once would fill the heap, and end
   * no sooner.
   */
  <R> R runInTurn(int length, Workers.Task<BlockEncoder, R> task) throws IOException {
    if (length < LONG_BATCH) {
      return run(task);
    }
    turns.acquireUninterruptibly();
    try {
      return run(task);
    } finally {
      turns.release();
    }
  }

  /** Returns an array of at least this length, which may hold another stream's bytes. */
  byte[] takeWindow(int length) {
    byte[] used = windows.take();
    return used != null && used.length >= length ? used : new byte[length];
  }

  void giveBackWindow(byte[] window) {
    windows.offer(window);
  }

  /** The encoders stay, for other streams. */
  @Override
  public void release() {}
}
