package org.bitfold.codec;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.bitfold.CorruptDataException;
import org.bitfold.LimitExceededException;
import org.bitfold.internal.format.Limits;

/**
 * A place to write: one that grows for an encoder, one of the block's exact size for a decoder.
 *
 * <p>Fast loops call {@link #reserve}, write to the array from {@link #position}, then {@link
 * #advance}. Writing past the end of a decoder's sink throws {@link CorruptDataException}.
 */
public final class Sink {
  /** The bits of a value that each byte of a varint holds. */
  static final int VARINT_BITS = 7;

  /** The flag in a byte of a varint that says that another byte follows. */
  static final int VARINT_MORE = 1 << VARINT_BITS;

  /** Keeps a short array from growing only a few bytes at a time. */
  private static final int MIN_GROWTH = 64;

  private final int start;
  private final boolean grows;
  private byte[] array;
  private int limit;
  private int position;

  private Sink(byte[] array, int start, int limit, boolean grows) {
    this.array = array;
    this.start = start;
    this.position = start;
    this.limit = limit;
    this.grows = grows;
  }

  /** Returns an empty sink that grows as needed. */
  public static Sink growing() {
    return new Sink(new byte[0], 0, Limits.MAX_ARRAY, true);
  }

  /** Returns a sink that fills exactly this part of an array. */
  public static Sink into(byte[] array, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, array.length);
    return new Sink(array, offset, offset + length, false);
  }

  /** Returns the index in the array where the next byte goes. */
  public int position() {
    return position;
  }

  /** Returns the number of bytes written. */
  public int size() {
    return position - start;
  }

  /** Returns how many more bytes fit. For a decoder, this is what is left to restore. */
  public int remaining() {
    return limit - position;
  }

  /**
   * Makes room for {@code length} more bytes and returns the array, which holds all that was
   * written and is valid until the next write or reserve. The room may hold old bytes.
   */
  public byte[] reserve(int length) throws IOException {
    if (length < 0 || length > remaining()) {
      String problem = length + " more bytes do not fit in the " + remaining() + " left";
      throw grows
          ? new LimitExceededException(LimitExceededException.Limit.OUTPUT, problem)
          : new CorruptDataException("the payload is too long for its block: " + problem);
    }
    if (length > array.length - position) {
      // Growing by half keeps the cost of copying linear in the number of bytes written.
      long wanted = Math.max((long) position + length, array.length * 3L / 2 + MIN_GROWTH);
      array = Arrays.copyOf(array, (int) Math.min(wanted, limit));
    }
    return array;
  }

  /** Counts {@code length} reserved bytes as written. */
  public void advance(int length) {
    Objects.checkFromIndexSize(position, length, Math.min(limit, array.length));
    position += length;
  }

  /** Writes the low eight bits of a value. */
  public void writeByte(int value) throws IOException {
    reserve(1)[position++] = (byte) value;
  }

  /** Writes four bytes, lowest first. */
  public void writeInt(int value) throws IOException {
    Words.putInt(reserve(Integer.BYTES), position, value);
    position += Integer.BYTES;
  }

  /**
   * Writes a value that is not negative, seven bits a byte, lowest first; 0x80 means more follow.
   */
  public void writeVarint(long value) throws IOException {
    if (value < 0) {
      throw new IllegalArgumentException("a varint cannot be negative: " + value);
    }
    long rest = value;
    for (; rest >= VARINT_MORE; rest >>>= VARINT_BITS) {
      writeByte((int) rest | VARINT_MORE);
    }
    writeByte((int) rest);
  }

  /** Writes part of an array. */
  public void write(byte[] bytes, int offset, int length) throws IOException {
    System.arraycopy(bytes, offset, reserve(length), position, length);
    position += length;
  }

  /** Writes the remaining bytes of a source, which stays where it is. */
  public void write(Source source) throws IOException {
    write(source.array(), source.position(), source.remaining());
  }

  /** Returns a view of what was written, valid until the next change to this sink. */
  public Source written() {
    return Source.of(array, start, size());
  }

  /** Returns a copy of what was written. */
  public byte[] toByteArray() {
    return Arrays.copyOfRange(array, start, position);
  }

  /** Forgets what was written, and keeps the memory for reuse. */
  public void clear() {
    position = start;
  }

  /** Empties a growing sink, which from now on holds at most {@code maxSize} bytes. */
  public void clear(int maxSize) {
    if (!grows || maxSize < 0) {
      throw new IllegalArgumentException("only a growing sink takes a size, of 0 or more");
    }
    clear();
    limit = maxSize;
  }
}
