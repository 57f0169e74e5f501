package org.bitfold.gzip;

import java.io.IOException;
import java.io.OutputStream;
import org.bitfold.Settings;
import org.bitfold.deflate.GzipWriter;
import org.bitfold.internal.pipeline.GuardedOutput;

/**
 * Writes one gzip member, in place of {@link java.util.zip.GZIPOutputStream}. Not for use by
 * several threads.
 *
 * <p>The bytes are the same for any number of threads and any pattern of writes without {@link
 * #flush}. After a failure no trailer is written, so a broken file never looks whole.
 */
public final class GzipOutputStream extends OutputStream {
  private final GuardedOutput output;

  /** Creates a stream at level 6, as the JDK does, and writes the header. */
  public GzipOutputStream(OutputStream sink) throws IOException {
    this(sink, Settings.defaults().withLevel(GzipWriter.USUAL_LEVEL));
  }

  /**
   * Creates a stream, and writes the header. Of the settings, it follows the level, the threads,
   * the memory limit, whether to verify and whether a flush ends a block. Note that {@link
   * Settings#defaults} has level 3.
   *
   * @throws IllegalArgumentException if the spec is neither {@code auto} nor {@code deflate}, or if
   *     there is a dictionary
   */
  public GzipOutputStream(OutputStream sink, Settings settings) throws IOException {
    output = new GuardedOutput(sink, new GzipWriter(sink, settings));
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
   * Makes all that was written readable from the sink, and flushes it. See {@link
   * Settings#withFlushEndsBlock}.
   */
  @Override
  public void flush() throws IOException {
    output.flush();
  }

  /** Completes the member and flushes the sink, which stays open. Calling it again does nothing. */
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

  /** Completes the member, unless the stream has failed or was aborted, and closes the sink. */
  @Override
  public void close() throws IOException {
    output.close();
  }
}
