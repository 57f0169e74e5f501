package org.bitfold;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.BlockSequence;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.format.RecordReader;
import org.bitfold.internal.io.TopUp;
import org.bitfold.internal.pipeline.Decompressor;
import org.bitfold.internal.pipeline.Job;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses one or more concatenated {@code .bfz} streams.
 *
 * <p>The stream returns no byte before the checksums of its block are verified. It reports the end
 * of the data only after a trailer that is followed by nothing, or by zeros that fill the source to
 * a multiple of 512 bytes.
 *
 * <p>A read throws the subclasses of {@link BitfoldException} that {@link
 * Bitfold#decompress(byte[], Settings)} lists. An exception from the source passes through
 * unchanged. After any failure, every later read throws an {@link IOException}, as it does after
 * {@link #close}. An interrupt ends a read only if the source reacts to it, and the stream never
 * clears the interrupt flag.
 *
 * <p>An instance is not thread-safe. If the settings allow several threads, a background thread may
 * read the source until the stream ends or is closed.
 */
public final class BitfoldInputStream extends InputStream {
  private static final byte[] NOTHING = {};

  private final Closeable source;
  private final Decompressor decompressor;
  private byte[] block = NOTHING;
  private int position;
  private int limit;
  private @Nullable Throwable failure;
  private boolean ended;
  private boolean closed;

  /**
   * Creates a stream with the default settings. It reads nothing yet. Closing it closes the source.
   */
  public BitfoldInputStream(InputStream source) {
    this(source, Settings.defaults());
  }

  /**
   * Creates a stream. It reads nothing yet. Closing it closes the source.
   *
   * @param source the compressed data, which must end after its last {@code .bfz} stream
   * @param settings the registry, the dictionary, the number of threads, the limits and the
   *     callback for notes to use
   */
  public BitfoldInputStream(InputStream source, Settings settings) {
    this(
        new BlockSequence(new RecordReader(source, 0), settings.maxOutput()),
        settings,
        Objects.requireNonNull(source));
  }

  private BitfoldInputStream(BlockSequence blocks, Settings settings, Closeable source) {
    this.source = source;
    this.decompressor = new Decompressor(blocks, settings);
  }

  /**
   * Creates a stream that reads exactly one {@code .bfz} stream, for use inside another protocol.
   * It never consumes or waits for a byte after that stream. Once a read has returned -1, the
   * source is positioned just after the stream's last byte. Closing the result leaves the source
   * open.
   *
   * <p>The result decodes on the calling thread, whatever the settings say. A thread that reads
   * ahead could be stopped only by an interrupt, and an interrupt closes a channel.
   */
  public static BitfoldInputStream ofOneStream(InputStream source, Settings settings) {
    return new BitfoldInputStream(
        BlockSequence.ofOneStream(Objects.requireNonNull(source), settings.maxOutput()),
        settings.withThreads(1),
        () -> {});
  }

  /** Creates a stream that reads an array in place. */
  static BitfoldInputStream ofArray(byte[] packed, Settings settings) {
    return new BitfoldInputStream(
        new BlockSequence(RecordReader.ofArray(packed), settings.maxOutput()), settings, () -> {});
  }

  /**
   * Returns the next byte as 0 to 255, or -1 at the end of complete data.
   *
   * @throws BitfoldException if the next block cannot be decoded, or would exceed a limit
   * @throws IOException if the source fails, or if this stream has failed or is closed
   */
  @Override
  public int read() throws IOException {
    return position < limit || nextBlock() ? block[position++] & 0xFF : -1;
  }

  /**
   * Reads up to {@code length} bytes, all from one block. Returns their number, or -1 at the end of
   * complete data. With one thread, a block that fits is decoded straight into {@code target}. If
   * decoding then fails, that part of the array is filled with zeros.
   *
   * @throws IndexOutOfBoundsException if the range lies outside the array
   * @throws BitfoldException if the next block cannot be decoded, or would exceed a limit
   * @throws IOException if the source fails, or if this stream has failed or is closed
   */
  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0) {
      return 0;
    }
    if (position == limit && !nextBlock(target, offset, length)) {
      return -1;
    }
    int count = Math.min(length, limit - position);
    if (block != target) {
      System.arraycopy(block, position, target, offset, count);
    } else {
      // The whole block was decoded into the caller's array, which this stream must not keep.
      block = NOTHING;
    }
    position += count;
    return count;
  }

  /**
   * Writes all remaining bytes to the target, without the copy that {@code read} makes. Both
   * streams are left open.
   *
   * @throws IOException if the target fails, or as for {@link #read()}
   */
  @Override
  public long transferTo(OutputStream target) throws IOException {
    long total = 0;
    while (position < limit || nextBlock()) {
      target.write(block, position, limit - position);
      total += limit - position;
      position = limit;
    }
    return total;
  }

  /**
   * Returns the number of decoded bytes that are ready. If there are none, it returns 1 if another
   * block has begun to arrive, and otherwise 0. It reads only what the source reports as available.
   *
   * <p>This method never throws. After an error it returns 1, so that a loop on this method reads
   * again and gets the exception. A result of 0 does not show that the data was complete.
   *
   * <p>A {@link java.io.Reader} or {@link java.io.BufferedInputStream} that asks during its own
   * read waits here for a block that has begun to arrive. It gets 0 if that block fails, so that it
   * first returns the good bytes that it has.
   */
  @Override
  public int available() {
    if (position < limit || ended || closed) {
      return limit - position;
    }
    try {
      if (failure == null && !decompressor.hasBegunToArrive()) {
        return 0;
      }
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
    }
    if (!TopUp.isAsking()) {
      return 1;
    }
    // The wrapper would wait for this block in its next read anyway.
    advance(NOTHING, 0, 0);
    return limit - position;
  }

  /**
   * Stops the background threads and closes the source. A stream from {@link #ofOneStream} leaves
   * its source open. Calling this method again does nothing.
   *
   * @throws IOException if closing the source fails
   */
  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      release();
      source.close();
    }
  }

  /**
   * Returns the next block in a new array, or null at the end. The previous block must have been
   * read completely.
   */
  byte @Nullable [] readBlock() throws IOException {
    assert position == limit;
    // With one thread, the block is decoded straight into this array. With more, it stays empty.
    byte[] room = new byte[decompressor.nextLength()];
    if (!nextBlock(room, 0, room.length)) {
      return null;
    }
    byte[] whole = block == room ? room : Arrays.copyOfRange(block, position, limit);
    position = limit;
    return whole;
  }

  private boolean nextBlock() throws IOException {
    return nextBlock(NOTHING, 0, 0);
  }

  /**
   * Moves to the next block, or returns false at the end. With one thread, a block that fits in the
   * given part of {@code room} is decoded straight into it.
   */
  private boolean nextBlock(byte[] room, int offset, int length) throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    }
    advance(room, offset, length);
    if (failure != null) {
      throw report(failure);
    }
    return !ended;
  }

  /** Leaves the stream at the next block, or ended, or failed. */
  private void advance(byte[] room, int offset, int length) {
    if (ended || failure != null) {
      return;
    }
    try {
      int whole = decompressor.nextLength();
      Source next =
          whole > 0 && whole <= length ? decompressor.nextInto(room, offset) : decompressor.next();
      if (next == null) {
        ended = true;
        release();
      } else {
        block = next.array();
        position = next.position();
        limit = next.limit();
      }
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
    }
  }

  private void fail(Throwable cause) {
    failure = cause;
    release();
  }

  /** Throws the failure, or returns it for the caller to throw. Only the first may be unchecked. */
  private IOException report(Throwable cause) {
    if (cause instanceof OutOfMemoryError heap) {
      return Limits.heap(heap);
    }
    if (!(cause instanceof IOException)) {
      failure = new IOException("the stream has failed: " + cause, cause);
    }
    return Job.rethrow(cause);
  }

  private void release() {
    decompressor.release();
    block = NOTHING;
    position = limit;
  }
}
