package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.BlockSequence;
import org.bitfold.internal.format.PlacedBlock;
import org.jspecify.annotations.Nullable;

/**
 * A thread that reads blocks and hands them to the workers, so that a finished block reaches the
 * caller even while the source blocks.
 *
 * <p>The source belongs to this thread during a turn, and to the caller otherwise. A turn ends when
 * enough blocks are in flight, no further block has begun to arrive, or the next is too large for
 * the crew. The thread lives as long as its stream, because a {@code PipedInputStream} breaks once
 * its last reader has died.
 */
final class ReadAhead {
  /** How often an idle thread looks whether its stream was dropped without being closed. */
  private static final long OWNER_CHECK_MILLIS = 1000;

  private record InFlight(BlockBuffers buffers, Job<Source> decoding) {}

  private enum State {
    IDLE,
    /** Finding out, without blocking, whether another block has begun to arrive. */
    LOOKING,
    /** Reading a block that has, which may block. */
    READING
  }

  private final BlockSequence blocks;
  private final WeakReference<Object> owner;
  private final Deque<InFlight> inFlight = new ArrayDeque<>();
  private final Deque<BlockBuffers> spare = new ArrayDeque<>();
  private DecodingCrew crew;
  private State state = State.IDLE;
  private @Nullable Thread thread;
  private @Nullable BlockBuffers lent;
  private @Nullable Throwable failure;
  private boolean stopped;

  ReadAhead(BlockSequence blocks, DecodingCrew crew, Object owner) {
    this.blocks = blocks;
    this.crew = crew;
    this.owner = new WeakReference<>(owner);
  }

  /** Changes the crew, after {@link #next} has returned null. */
  synchronized void use(DecodingCrew grown) {
    if (grown.workers().threads() != crew.workers().threads()) {
      spare.clear();
    }
    crew = grown;
  }

  /** Returns the next block, valid until the next call, or null if the caller has the source. */
  @Nullable Source next() throws IOException {
    Job<Source> decoding = nextJob();
    return decoding == null ? null : decoding.await();
  }

  /** As {@link BlockSequence#hasBegunToArrive}, for the blocks not yet returned. */
  synchronized boolean hasBegunToArrive() throws IOException {
    boolean interrupted = false;
    while (inFlight.isEmpty() && state == State.LOOKING && !stopped) {
      interrupted |= Job.pause(this, 0);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return !inFlight.isEmpty()
        || state != State.IDLE
        || failure != null
        || blocks.hasBegunToArrive();
  }

  synchronized void stop() {
    stopped = true;
    interruptReading();
    inFlight.clear();
    spare.clear();
    lent = null;
    notifyAll();
  }

  private synchronized @Nullable Job<Source> nextJob() throws IOException {
    if (lent != null) {
      spare.push(lent);
      lent = null;
    }
    if (state == State.IDLE && failure == null && !stopped && crew.workers().threads() > 1) {
      if (thread == null) {
        thread = Workers.startDaemon(this::run, "bitfold-reader");
      }
      state = State.LOOKING;
      notifyAll();
    }
    boolean interrupted = false;
    while (inFlight.isEmpty() && state != State.IDLE && !stopped) {
      if (interrupted) {
        // As on one thread, it is the source that decides whether an interrupt ends a read.
        interruptReading();
      }
      interrupted |= Job.pause(this, 0);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    InFlight oldest = inFlight.poll();
    if (oldest != null) {
      lent = oldest.buffers();
      return oldest.decoding();
    }
    if (failure != null || stopped) {
      throw failure == null ? Job.closed() : Job.rethrow(failure);
    }
    return null;
  }

  private void interruptReading() {
    if (thread != null && state == State.READING) {
      thread.interrupt();
    }
  }

  private void run() {
    try {
      while (awaitTurn()) {
        while (readBlock()) {}
      }
    } catch (Throwable e) {
      fail(e);
    }
  }

  private synchronized boolean awaitTurn() {
    while (state == State.IDLE && !stopped) {
      Job.pause(this, OWNER_CHECK_MILLIS);
      stopped |= owner.refersTo(null);
    }
    return !stopped;
  }

  /** Returns whether the turn goes on. */
  private boolean readBlock() throws IOException {
    if (!blocks.hasBegunToArrive()) {
      return enter(State.IDLE);
    }
    DecodingCrew decoders = startReading();
    if (decoders == null) {
      return false;
    }
    PlacedBlock block = blocks.peek();
    if (block == null || !decoders.allowsFor(block.head())) {
      return enter(State.IDLE);
    }
    BlockBuffers buffers = takeBuffers();
    blocks.readPayload(buffers.payload());
    return add(
        new InFlight(
            buffers, decoders.workers().submit(decoder -> buffers.decode(block, decoder))));
  }

  /** Returns the crew, or null if the turn ends because there is no room for another block. */
  private synchronized @Nullable DecodingCrew startReading() {
    int held = inFlight.size() + (lent == null ? 0 : 1);
    boolean room = held < crew.workers().threads() + Workers.SPARE_BLOCKS;
    return enter(room ? State.READING : State.IDLE) ? crew : null;
  }

  private synchronized BlockBuffers takeBuffers() {
    return spare.isEmpty() ? new BlockBuffers() : spare.pop();
  }

  private synchronized boolean add(InFlight block) {
    if (!stopped) {
      inFlight.add(block);
    }
    return enter(State.LOOKING);
  }

  /** Returns whether the turn goes on. An interrupt that was meant for the last read is dropped. */
  private synchronized boolean enter(State next) {
    Thread.interrupted();
    state = next;
    notifyAll();
    return next != State.IDLE && !stopped;
  }

  /** The thread stays until the caller has met the failure, so the source's writer is not hurt. */
  private void fail(Throwable e) {
    synchronized (this) {
      failure = e;
      enter(State.IDLE);
    }
    awaitTurn();
  }
}
