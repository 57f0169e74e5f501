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
import org.bitfold.internal.pipeline.Decompressor;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses one or more concatenated {@code .bfz} streams. Not for use by several threads.
 *
 * <p>No byte is returned before its block's checksums hold. The end of the data is returned only
 * after a trailer that nothing but zeros follows. After an error, every read throws it again. An
 * interrupt ends a read only if the source reacts to it, and its flag is kept.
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

  /** Creates a stream with the default settings. */
  public BitfoldInputStream(InputStream source) {
    this(source, Settings.defaults());
  }

  /**
   * Creates a stream. Of the settings, it uses the registry, the dictionary, the threads, the
   * limits and the notes.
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
   * Creates a stream that reads exactly one {@code .bfz} stream, inside another protocol. Once a
   * read has returned -1, the source stands just after that stream's last byte. It never takes or
   * waits for a byte past that one, and closing it leaves the source open. It ignores the number of
   * threads, since a thread that reads ahead could be stopped only by an interrupt, which closes a
   * channel.
   */
  public static BitfoldInputStream ofOneStream(InputStream source, Settings settings) {
    return new BitfoldInputStream(
        BlockSequence.ofOneStream(Objects.requireNonNull(source), settings.maxOutput()),
        settings.withThreads(1),
        () -> {});
  }

  @Override
  public int read() throws IOException {
    return position < limit || nextBlock() ? block[position++] & 0xFF : -1;
  }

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

  /** Writes whole blocks to the target, without the copy that {@code read} makes. */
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
   * Returns how many decoded bytes wait, or else 1 if another block has begun to arrive. It reads
   * only what the source has available. A damaged block counts as 1 too, so that a loop on this
   * method reads on and meets the error. A result of 0 does not show that the data was whole.
   */
  @Override
  public int available() {
    if (position < limit || ended || closed) {
      return limit - position;
    }
    try {
      return failure != null || decompressor.hasBegunToArrive() ? 1 : 0;
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
      return 1;
    }
  }

  /** Ends the threads and closes the source, unless {@link #ofOneStream} made this stream. */
  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      failure = new IOException("the stream is closed");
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
   * Moves to the next block, or returns false at the end. With one thread, a block that fits in the given part of {@code room} is decoded straight into it.
   */
  private boolean nextBlock(byte[] room, int offset, int length) throws IOException {
    if (failure != null) {
      throw reported(failure);
    }
    if (ended) {
      return false;
    }
    Source next;
    try {
      int whole = decompressor.nextLength();
      next =
          whole > 0 && whole <= length ? decompressor.nextInto(room, offset) : decompressor.next();
    } catch (IOException | OutOfMemoryError e) {
      fail(e);
      throw reported(e);
    } catch (RuntimeException | Error e) {
      fail(e);
      throw e;
    }
    if (next == null) {
      ended = true;
      release();
      return false;
    }
    block = next.array();
    position = next.position();
    limit = next.limit();
    return true;
  }

  private void fail(Throwable cause) {
    failure = cause;
    release();
  }

  private static IOException reported(Throwable failure) {
    if (failure instanceof OutOfMemoryError heap) {
      return Limits.heap(heap);
    }
    return failure instanceof IOException checked
        ? checked
        : new IOException("the stream has failed: " + failure, failure);
  }

  private void release() {
    decompressor.release();
    block = NOTHING;
    position = limit;
  }
}
