package org.bitfold;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.pipeline.Compressor;
import org.jspecify.annotations.Nullable;

/**
 * Compresses what is written to it into one {@code .bfz} stream. Not for use by several threads.
 *
 * <p>The bytes are the same for any number of threads and any pattern of writes without {@link
 * #flush}. After a failure no trailer is written, so a broken file never looks whole. An interrupt
 * does not end the work, and its flag is kept.
 */
public final class BitfoldOutputStream extends OutputStream {
  private interface Step {
    void run() throws IOException;
  }

  private final OutputStream sink;
  private final Compressor compressor;
  private final byte[] single = new byte[1];
  private @Nullable Throwable failure;
  private boolean finished;
  private boolean closed;

  /** Creates a stream with the default settings. */
  public BitfoldOutputStream(OutputStream sink) {
    this(sink, Settings.defaults());
  }

  /**
   * Creates a stream.
   *
   * @throws IllegalArgumentException if the spec is malformed or names what is not installed
   */
  public BitfoldOutputStream(OutputStream sink, Settings settings) {
    this.sink = Objects.requireNonNull(sink);
    this.compressor = new Compressor(sink, settings);
  }

  @Override
  public void write(int value) throws IOException {
    single[0] = (byte) value;
    write(single, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (finished || closed) {
      throw new IOException("the stream is " + (closed ? "closed" : "finished"));
    }
    guard(() -> compressor.write(bytes, offset, length, false));
  }

  /**
   * Ends the current block, so that all written so far can be read from the sink, and flushes it.
   */
  @Override
  public void flush() throws IOException {
    if (!closed) {
      guard(
          () -> {
            compressor.flush();
            sink.flush();
          });
    }
  }

  /** Completes the stream and flushes the sink, which stays open. Calling it again does nothing. */
  public void finish() throws IOException {
    if (!finished) {
      guard(
          () -> {
            compressor.finish();
            sink.flush();
          });
      finished = true;
      compressor.release();
    }
  }

  /**
   * Gives up without a trailer, and leaves the sink open. Call it when the data's source fails, so
   * that {@link #close} does not make a part look like the whole.
   */
  public void abort() {
    if (!finished && failure == null) {
      failure = new IOException("the stream was aborted");
    }
    compressor.release();
  }

  /** Completes the stream, unless it has failed or was aborted, and closes the sink. */
  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      try (sink) {
        if (failure == null) {
          finish();
        }
      }
    }
  }

  private void guard(Step step) throws IOException {
    if (failure != null) {
      throw new IOException("the stream has failed: " + failure.getMessage(), failure);
    }
    try {
      step.run();
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
      compressor.release();
      if (e instanceof OutOfMemoryError heap) {
        throw Limits.heap(heap);
      }
      throw e;
    }
  }
}
