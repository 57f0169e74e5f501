package org.bitfold;

import java.io.IOException;
import java.io.OutputStream;
import org.bitfold.internal.pipeline.Compressor;
import org.bitfold.internal.pipeline.GuardedOutput;

/**
 * Compresses the bytes that are written to it into one {@code .bfz} stream.
 *
 * <p>The output does not depend on the number of threads or on the sizes of the writes. Only {@link
 * #flush} changes it. After a failure the stream writes nothing more, so an incomplete file has no
 * trailer and readers reject it. An interrupt does not stop the work unless the sink reacts to it,
 * and the stream never clears the interrupt flag.
 *
 * <p>{@link #close} completes the data even if its source has failed, unless you call {@link
 * #abort}. To compress a whole stream or file, call {@link Bitfold#compress(java.io.InputStream,
 * OutputStream)}, which does that for you.
 *
 * <p>Threads may share an instance. Each call is atomic, so the bytes of one write stay together.
 * Worker threads may compress the data, but only a calling thread writes to the sink.
 */
public final class BitfoldOutputStream extends OutputStream {
  private final GuardedOutput output;

  /**
   * Creates a stream with the default settings. It writes nothing yet. Closing it closes the sink.
   *
   * @throws IllegalArgumentException if the built-in codecs are not installed
   */
  public BitfoldOutputStream(OutputStream sink) {
    this(sink, Settings.defaults());
  }

  /**
   * Creates a stream. It writes nothing yet. Closing it closes the sink. If this constructor
   * throws, the sink is left open.
   *
   * @throws IllegalArgumentException if the spec is malformed, names a codec that is not installed,
   *     or is not {@code auto} although there is a dictionary
   */
  public BitfoldOutputStream(OutputStream sink, Settings settings) {
    output = new GuardedOutput(sink, new Compressor(sink, settings));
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
   * @throws CodecFailureException if a codec throws, or its output fails verification
   * @throws LimitExceededException if the heap is too small
   * @throws IOException if the sink fails, or if this stream is finished, closed, aborted or has
   *     failed
   */
  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    output.write(bytes, offset, length);
  }

  /**
   * Ends the current block and flushes the sink, so that a reader can decode everything written so
   * far. Each block costs about 50 bytes and is compressed on its own, so frequent flushes make the
   * output larger. To avoid that, see {@link Settings#withFlushEndsBlock}. After {@link #close},
   * this method does nothing.
   *
   * @throws IOException if compressing or the sink fails, or if this stream was aborted or has
   *     failed
   */
  @Override
  public void flush() throws IOException {
    output.flush();
  }

  /**
   * Completes the {@code .bfz} stream, flushes the sink and stops the worker threads. The sink is
   * left open. Once this method has succeeded, calling it again does nothing.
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
   * Completes the {@code .bfz} stream, unless this stream was aborted or has failed, and closes the
   * sink. The sink is closed even if completing fails. Calling this method again does nothing.
   *
   * @throws IOException if compressing or the sink fails
   */
  @Override
  public void close() throws IOException {
    output.close();
  }
}
