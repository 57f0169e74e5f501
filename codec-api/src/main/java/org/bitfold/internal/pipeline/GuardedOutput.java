package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.bitfold.internal.format.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The life of a compressing stream, in any format. After a failure it writes nothing more, so that
 * a broken file never looks whole.
 *
 * <p>Each call is atomic. The lock is no monitor, because a virtual thread that blocks in the sink
 * while it holds a monitor would pin its carrier.
 */
public final class GuardedOutput extends OutputStream {
  /** Compresses into the sink, and neither flushes nor closes it. */
  public interface Writer {
    void write(byte[] bytes, int offset, int length) throws IOException;

    /** Writes out all that was taken, or only whole blocks if the settings say so. */
    void flush() throws IOException;

    /** Writes out the rest, and the stream's end. */
    void finish() throws IOException;

    /** Ends the threads and drops the buffers. */
    void release();
  }

  private interface Step {
    void run() throws IOException;
  }

  private static final int READ_SIZE = 256 << 10;

  /** Single bytes reach the writer in batches of this many, which pays for taking the lock. */
  private static final int BATCH_SIZE = 256;

  private final OutputStream sink;
  private final Writer writer;
  private final Lock lock = new ReentrantLock();
  private final byte[] batch = new byte[BATCH_SIZE];
  private int batched;
  private @Nullable Throwable failure;
  private boolean finished;
  private final AtomicBoolean closed = new AtomicBoolean();
  private volatile boolean aborted;

  public GuardedOutput(OutputStream sink, Writer writer) {
    this.sink = Objects.requireNonNull(sink);
    this.writer = writer;
  }

  /** Compresses a whole source, and leaves the sink open. If that fails, the stream gets no end. */
  public void writeAll(InputStream source) throws IOException {
    try {
      byte[] buffer = new byte[READ_SIZE];
      for (int count; (count = source.read(buffer)) >= 0; ) {
        write(buffer, 0, count);
      }
      finish();
    } finally {
      abort();
    }
  }

  @Override
  public void write(int value) throws IOException {
    lock.lock();
    try {
      requireWritable();
      batch[batched++] = (byte) value;
      if (batched == BATCH_SIZE) {
        guard(() -> {});
      }
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    locked(
        () -> {
          requireWritable();
          guard(() -> writer.write(bytes, offset, length));
        });
  }

  @Override
  public void flush() throws IOException {
    locked(
        () -> {
          if (!closed.get()) {
            guard(this::flushAll);
          }
        });
  }

  public void finish() throws IOException {
    locked(
        () -> {
          if (!finished) {
            guard(writer::finish);
            guard(sink::flush);
            finished = true;
            writer.release();
          }
        });
  }

  /** It never waits, so that another thread can abort and close a stream whose sink is stuck. */
  public void abort() {
    aborted = true;
    if (lock.tryLock()) {
      try {
        writer.release();
      } finally {
        lock.unlock();
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (aborted) {
      closeAfter(() -> {});
    } else {
      locked(() -> closeAfter(this::finishUnlessFailed));
    }
  }

  private void closeAfter(Step last) throws IOException {
    if (!closed.getAndSet(true)) {
      try (sink) {
        last.run();
      }
    }
  }

  private void finishUnlessFailed() throws IOException {
    if (failure == null && !aborted) {
      finish();
    }
  }

  private void flushAll() throws IOException {
    if (!finished) {
      writer.flush();
    }
    sink.flush();
  }

  private void locked(Step step) throws IOException {
    lock.lock();
    try {
      step.run();
    } finally {
      lock.unlock();
    }
  }

  private void requireWritable() throws IOException {
    if (finished || closed.get()) {
      throw new IOException("the stream is " + (closed.get() ? "closed" : "finished"));
    }
    requireNoFailure();
  }

  private void requireNoFailure() throws IOException {
    if (failure != null) {
      throw new IOException("the stream has failed: " + failure.getMessage(), failure);
    } else if (aborted && !finished) {
      throw new IOException("the stream was aborted");
    }
  }

  /** Hands the batch to the writer, and then takes a step. If either fails, so has the stream. */
  private void guard(Step step) throws IOException {
    requireNoFailure();
    try {
      if (batched > 0) {
        writer.write(batch, 0, batched);
        batched = 0;
      }
      step.run();
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
      writer.release();
      if (e instanceof OutOfMemoryError heap) {
        throw Limits.heap(heap);
      }
      throw e;
    }
  }
}
