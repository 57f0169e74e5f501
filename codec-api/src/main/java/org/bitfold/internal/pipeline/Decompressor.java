package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import org.bitfold.Settings;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.BlockSequence;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.format.PlacedBlock;
import org.jspecify.annotations.Nullable;

/**
 * Gives the verified blocks of a sequence in order.
 *
 * <p>With several threads, the workers read ahead and the caller never does. A block that has
 * arrived is thus delivered even while the source blocks, as a flushed pipe requires.
 */
public final class Decompressor {
  /** A first block this small is likely the only one, and not worth starting threads for. */
  private static final int SMALL_BLOCK = 1 << 20;

  private static final class Slot {
    final Sink payload = Sink.growing();
    final Sink original = Sink.growing();
  }

  /** A slot with the promise of whether a block was decoded into it. */
  private record Job(Slot slot, FutureTask<Boolean> result, Outcome outcome) {}

  private static final class Outcome implements Callable<Boolean> {
    boolean decoded;
    @Nullable Throwable failure;

    @Override
    public Boolean call() throws Exception {
      if (failure instanceof OutOfMemoryError) {
        throw Limits.heap();
      }
      if (failure != null) {
        throw failure instanceof Exception exception ? exception : new IOException(failure);
      }
      return decoded;
    }
  }

  private final BlockSequence blocks;
  private final Settings settings;
  private final Deque<Job> inFlight = new ArrayDeque<>();
  private final Queue<Job> unread = new ConcurrentLinkedQueue<>();
  private final Deque<Slot> spare = new ArrayDeque<>();
  private final Object reading = new Object();
  private Workers<BlockDecoder> workers;
  private Slot current = new Slot();
  private boolean started;

  // The largest block that the number of threads allows for, and whether workers must stop reading
  // because the next is larger, there is none, or the source failed.
  private volatile int plannedLength;
  private volatile long plannedMemory;
  private volatile boolean paused = true;

  public Decompressor(BlockSequence blocks, Settings settings) {
    this.blocks = blocks;
    this.settings = settings;
    this.workers = newWorkers(1);
  }

  /** Returns the next block, valid until the next call, or null at the end. */
  public @Nullable Source next() throws IOException {
    Workers.checkInterrupt();
    while (true) {
      if (inFlight.isEmpty() && paused) {
        PlacedBlock block = blocks.peek();
        if (block == null) {
          return null;
        }
        if (!planThreads(block.head())) {
          blocks.readPayload(current.payload);
          return workers.run(decoder -> decode(decoder, block, current));
        }
        paused = false;
      }
      spare.push(current);
      while (!paused && inFlight.size() < workers.threads() + Workers.SPARE_BLOCKS) {
        submit(spare.isEmpty() ? new Slot() : spare.pop());
      }
      if (inFlight.isEmpty()) {
        current = spare.pop();
        continue;
      }
      Job job = inFlight.remove();
      current = job.slot();
      if (Workers.await(job.result())) {
        return current.original.written();
      }
    }
  }

  /** Returns the next block's length if {@link #nextInto} can take it, as on one thread; else 0. */
  public int nextLength() throws IOException {
    Workers.checkInterrupt();
    PlacedBlock block = settings.threads() == 1 ? blocks.peek() : null;
    return block == null ? 0 : block.head().length();
  }

  /**
   * Decodes that block straight into an array, which saves a copy. A failure leaves zeros there.
   */
  public Source nextInto(byte[] target, int offset) throws IOException {
    PlacedBlock block = Objects.requireNonNull(blocks.peek());
    Sink original = Sink.into(target, offset, block.head().length());
    blocks.readPayload(current.payload);
    try {
      return workers.run(
          decoder -> {
            decoder.decode(block, current.payload.written(), original);
            return original.written();
          });
    } catch (IOException | RuntimeException e) {
      Arrays.fill(target, offset, offset + block.head().length(), (byte) 0);
      throw e;
    }
  }

  /** Ends the threads and frees the buffers. */
  public void release() {
    paused = true;
    workers.stop();
    inFlight.clear();
    spare.clear();
    current = new Slot();
  }

  /** Sizes the pool for this block, and returns whether to decode in parallel. */
  private boolean planThreads(BlockHead block) throws IOException {
    boolean first = !started;
    started = true;
    if (settings.threads() == 1 || (first && block.length() < SMALL_BLOCK)) {
      return false;
    }
    plannedLength = Math.max(plannedLength, block.length());
    plannedMemory =
        Math.max(plannedMemory, BlockDecoder.workingMemory(block.coding(), settings.registry()));
    int threads = Workers.affordable(settings, plannedLength, plannedMemory);
    if (threads != workers.threads()) {
      workers.stop();
      spare.clear();
      workers = newWorkers(threads);
    }
    return threads > 1;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A task reports through the job that it takes.
  private void submit(Slot slot) {
    Outcome outcome = new Outcome();
    Job job = new Job(slot, new FutureTask<>(outcome), outcome);
    inFlight.add(job);
    unread.add(job);
    workers.submit(this::work);
  }

  /** Takes the oldest unread job, so that jobs get blocks in order whichever thread comes first. */
  private boolean work(BlockDecoder decoder) {
    Job job;
    PlacedBlock block = null;
    synchronized (reading) {
      job = unread.remove();
      try {
        block = paused ? null : readIfPlanned(job.slot());
      } catch (IOException | RuntimeException | Error e) {
        job.outcome().failure = e;
      }
      if (block == null) {
        paused = true;
      }
    }
    if (block != null) {
      try {
        decode(decoder, block, job.slot());
        job.outcome().decoded = true;
      } catch (IOException | RuntimeException | Error e) {
        job.outcome().failure = e;
      }
    }
    job.result().run();
    return job.outcome().decoded;
  }

  private @Nullable PlacedBlock readIfPlanned(Slot slot) throws IOException {
    PlacedBlock block = blocks.peek();
    if (block == null
        || block.head().length() > plannedLength
        || BlockDecoder.workingMemory(block.head().coding(), settings.registry()) > plannedMemory) {
      return null;
    }
    blocks.readPayload(slot.payload);
    return block;
  }

  private static Source decode(BlockDecoder decoder, PlacedBlock block, Slot slot)
      throws IOException {
    decoder.decode(block, slot.payload.written(), slot.original);
    return slot.original.written();
  }

  private Workers<BlockDecoder> newWorkers(int threads) {
    return new Workers<>(threads, () -> new BlockDecoder(settings.registry()));
  }
}
