package org.bitfold;

import java.io.IOException;
import java.io.OutputStream;
import org.bitfold.internal.pipeline.Compressor;
import org.bitfold.internal.pipeline.GuardedOutput;

/**
 * Compresses what is written to it into one {@code .bfz} stream. Not for use by several threads.
 *
 * <p>The bytes are the same for any number of threads and any pattern of writes without {@link
 * #flush}. After a failure no trailer is written, so a broken file never looks whole. An interrupt
 * does not end the work, and its flag is kept.
 */
public final class BitfoldOutputStream extends OutputStream {
  private final GuardedOutput output;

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
    output = new GuardedOutput(sink, new Compressor(sink, settings));
  }

  @Override
  public void write(int value) throws IOException {
    output.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    output.write(bytes, offset, length);
  }

  /**
   * Ends the current block, so that all written so far can be read from the sink, and flushes it.
   * Each block costs about 50 bytes and starts afresh; see {@link Settings#withFlushEndsBlock}.
   */
  @Override
  public void flush() throws IOException {
    output.flush();
  }

  /** Completes the stream and flushes the sink, which stays open. Calling it again does nothing. */
  public void finish() throws IOException {
    output.finish();
  }

  /**
   * Gives up without a trailer, and leaves the sink open. Call it when the data's source fails, so
   * that {@link #close} does not make a part look like the whole.
   */
  public void abort() {
    output.abort();
  }

  /** Completes the stream, unless it has failed or was aborted, and closes the sink. */
  @Override
  public void close() throws IOException {
    output.close();
  }
}
