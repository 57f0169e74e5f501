package org.bitfold.codec;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.bitfold.CorruptDataException;
import org.bitfold.LimitExceededException;
import org.bitfold.internal.format.Limits;

/**
 * An output buffer. An encoder gets a sink that grows as needed, and a decoder gets one of exactly
 * the block's size.
 *
 * <p>A fast loop can write to the backing array directly: call {@link #reserve}, write to the array
 * from {@link #position} onward, and then call {@link #advance}.
 *
 * <p>An instance is not thread-safe.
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

  /**
   * Returns a sink of fixed size that writes into this part of an array.
   *
   * @throws IndexOutOfBoundsException if the range lies outside the array
   */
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
   * Makes room for {@code length} more bytes, and returns the backing array. The array holds
   * everything written so far, and is valid until the next write or reserve. The reserved bytes are
   * not cleared.
   *
   * @throws CorruptDataException if the sink has a fixed size, and the length is negative or more
   *     than {@link #remaining}; in a decoder, this means that the payload is damaged
   * @throws LimitExceededException if the sink is a growing one, and the length is negative or more
   *     than {@link #remaining}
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

  /**
   * Marks {@code length} reserved bytes as written.
   *
   * @throws IndexOutOfBoundsException if the length is negative, or reaches past the end of the
   *     sink or its array
   */
  public void advance(int length) {
    Objects.checkFromIndexSize(position, length, Math.min(limit, array.length));
    position += length;
  }

  /**
   * Writes the low eight bits of a value.
   *
   * @throws IOException if the sink is full; see {@link #reserve}
   */
  public void writeByte(int value) throws IOException {
    reserve(1)[position++] = (byte) value;
  }

  /**
   * Writes four bytes in little-endian order.
   *
   * @throws IOException if the sink is full; see {@link #reserve}
   */
  public void writeInt(int value) throws IOException {
    Words.putInt(reserve(Integer.BYTES), position, value);
    position += Integer.BYTES;
  }

  /**
   * Writes a variable-length integer (unsigned LEB128). Each byte holds seven bits, lowest first,
   * and its top bit is set if another byte follows.
   *
   * @throws IllegalArgumentException if the value is negative
   * @throws IOException if the sink is full; see {@link #reserve}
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

  /**
   * Writes part of an array.
   *
   * @throws IndexOutOfBoundsException if the range lies outside the array
   * @throws IOException if the sink is full; see {@link #reserve}
   */
  public void write(byte[] bytes, int offset, int length) throws IOException {
    System.arraycopy(bytes, offset, reserve(length), position, length);
    position += length;
  }

  /**
   * Writes the remaining bytes of a source, without advancing the source.
   *
   * @throws IOException if the sink is full; see {@link #reserve}
   */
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

  /** Empties the sink, and keeps the memory for reuse. */
  public void clear() {
    position = start;
  }

  /**
   * Empties a growing sink, and limits it to {@code maxSize} bytes from now on.
   *
   * @throws IllegalArgumentException if the sink has a fixed size, or {@code maxSize} is negative
   */
  public void clear(int maxSize) {
    if (!grows || maxSize < 0) {
      throw new IllegalArgumentException("only a growing sink takes a size, of 0 or more");
    }
    clear();
    limit = maxSize;
  }
}
