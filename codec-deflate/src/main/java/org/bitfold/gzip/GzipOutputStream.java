package org.bitfold.gzip;

import java.io.IOException;
import java.io.OutputStream;
import org.bitfold.Settings;
import org.bitfold.deflate.GzipWriter;
import org.bitfold.internal.pipeline.GuardedOutput;

/**
 * Compresses the bytes that are written to it into one gzip member. It replaces {@link
 * java.util.zip.GZIPOutputStream}.
 *
 * <p>The output does not depend on the number of threads or on the sizes of the writes. Only {@link
 * #flush} changes it. After a failure the stream writes nothing more, so an incomplete file has no
 * trailer and readers reject it.
 *
 * <p>{@link #close} completes the data even if its source has failed, unless you call {@link
 * #abort}. To compress a whole stream or file, use {@link Gzip}, which does that for you.
 *
 * <p>Threads may share an instance. Each call is atomic, so the bytes of one write stay together.
 * Worker threads may compress the data, but only a calling thread writes to the sink.
 */
public final class GzipOutputStream extends OutputStream {
  private final GuardedOutput output;

  /**
   * Creates a stream at level 6, as the JDK does, and writes the gzip header. Closing the stream
   * closes the sink. If this constructor throws, the sink is left open.
   *
   * @throws IOException if the sink fails
   */
  public GzipOutputStream(OutputStream sink) throws IOException {
    this(sink, Gzip.USUAL);
  }

  /**
   * Creates a stream, and writes the gzip header. Closing the stream closes the sink. If this
   * constructor throws, the sink is left open.
   *
   * @param sink where to write
   * @param settings the level, the number of threads, the memory limit, whether to verify, and
   *     whether a flush ends a block; note that {@link Settings#defaults} has level 3, not 6
   * @throws IllegalArgumentException if the spec is neither {@code auto} nor a valid spec of {@code
   *     deflate}, or if there is a dictionary
   * @throws IOException if the sink fails
   */
  public GzipOutputStream(OutputStream sink, Settings settings) throws IOException {
    output = new GuardedOutput(sink, new GzipWriter(sink, settings));
  }

  /**
   * Writes the low eight bits of a value.
   *
   * @throws IOException as for {@link #write(byte[], int, int)}
   */
  @Override
  public void write(int value) throws IOException {
    output.write(value);
  }

  /**
   * Writes part of an array. The stream buffers its input, so an error may be thrown by a later
   * call instead.
   *
   * @throws IndexOutOfBoundsException if the range lies outside the array
   * @throws org.bitfold.CodecFailureException if the output fails verification
   * @throws org.bitfold.LimitExceededException if the heap is too small
   * @throws IOException if the sink fails, or if this stream is finished, closed, aborted or has
   *     failed
   */
  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    output.write(bytes, offset, length);
  }

  /**
   * Writes out the buffered data and flushes the sink, so that a reader can decode everything
   * written so far. {@link Settings#withFlushEndsBlock} changes that. After {@link #close}, this
   * method does nothing.
   *
   * @throws IOException if compressing or the sink fails, or if this stream was aborted or has
   *     failed
   */
  @Override
  public void flush() throws IOException {
    output.flush();
  }

  /**
   * Completes the gzip member, flushes the sink and stops the worker threads. The sink is left
   * open. Once this method has succeeded, calling it again does nothing.
   *
   * @throws IOException if compressing or the sink fails, or if this stream was aborted or has
   *     failed
   */
  public void finish() throws IOException {
    output.finish();
  }

  /**
   * Discards the buffered data and stops the worker threads, without writing a trailer. The sink is
   * left open until {@link #close}. Call this method when the source of the data fails, so that
   * {@code close} does not turn partial data into a valid file. It never throws or waits for
   * another thread, and has no effect after {@link #finish}.
   */
  public void abort() {
    output.abort();
  }

  /**
   * Completes the gzip member, unless this stream was aborted or has failed, and closes the sink.
   * The sink is closed even if completing fails. Calling this method again does nothing.
   *
   * @throws IOException if compressing or the sink fails
   */
  @Override
  public void close() throws IOException {
    output.close();
  }
}
