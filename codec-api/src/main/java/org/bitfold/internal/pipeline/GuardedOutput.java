package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import org.bitfold.internal.format.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The life of a compressing stream, in any format. After a failure it writes nothing more, so that
 * a broken file never looks whole.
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

  private final OutputStream sink;
  private final Writer writer;
  private final byte[] single = new byte[1];
  private @Nullable Throwable failure;
  private boolean finished;
  private boolean closed;

  public GuardedOutput(OutputStream sink, Writer writer) {
    this.sink = Objects.requireNonNull(sink);
    this.writer = writer;
  }

  /** Compresses a whole source. If that fails, the stream gets no end. */
  public void writeAllAndClose(InputStream source) throws IOException {
    try {
      byte[] buffer = new byte[READ_SIZE];
      for (int count; (count = source.read(buffer)) >= 0; ) {
        write(buffer, 0, count);
      }
      close();
    } finally {
      abort();
    }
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
    guard(() -> writer.write(bytes, offset, length));
  }

  @Override
  public void flush() throws IOException {
    if (!closed) {
      guard(
          () -> {
            if (!finished) {
              writer.flush();
            }
            sink.flush();
          });
    }
  }

  public void finish() throws IOException {
    if (!finished) {
      guard(
          () -> {
            writer.finish();
            sink.flush();
          });
      finished = true;
      writer.release();
    }
  }

  public void abort() {
    if (!finished && failure == null) {
      failure = new IOException("the stream was aborted");
    }
    writer.release();
  }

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
      writer.release();
      if (e instanceof OutOfMemoryError heap) {
        throw Limits.heap(heap);
      }
      throw e;
    }
  }
}
