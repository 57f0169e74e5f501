package org.bitfold.codec;

import java.util.Objects;
import java.util.Optional;
import org.bitfold.CorruptDataException;
import org.jspecify.annotations.Nullable;

/**
 * An input buffer: a block for an encoder, or a payload for a decoder. It is a view of an array,
 * which is never copied.
 *
 * <p>The {@code read} methods throw {@link CorruptDataException} at the end of the data, so a
 * decoder that uses only them cannot read past a damaged payload. A fast loop may instead index
 * {@link #array} from {@link #position} up to {@link #limit}. The bytes outside that range are not
 * part of this source.
 *
 * <p>An instance is not thread-safe, because reading advances its position. Each view has its own
 * position, so different threads may read different views of one array.
 */
public final class Source {
  private final byte[] array;
  private final int limit;
  private final long streamOffsetOfArray;
  private final @Nullable Hint hint;
  private int position;

  private Source(byte[] array, int position, int limit, long streamOffset, @Nullable Hint hint) {
    this.array = array;
    this.position = position;
    this.limit = limit;
    this.streamOffsetOfArray = streamOffset - position;
    this.hint = hint;
  }

  /** Returns a view of a whole array. */
  public static Source of(byte[] array) {
    return of(array, 0, array.length);
  }

  /**
   * Returns a view of part of an array.
   *
   * @throws IndexOutOfBoundsException if the range lies outside the array
   */
  public static Source of(byte[] array, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, array.length);
    return new Source(array, offset, offset + length, 0, null);
  }

  /** Returns a view of the remaining bytes whose {@link #streamOffset} starts at {@code offset}. */
  public Source atStreamOffset(long offset) {
    return new Source(array, position, limit, offset, hint);
  }

  /** Returns a view of the remaining bytes that carries a hint. */
  public Source withHint(Hint hint) {
    return new Source(array, position, limit, streamOffset(), hint);
  }

  /** Returns the backing array. Never write to it. */
  public byte[] array() {
    return array;
  }

  /** Returns the index of the next byte in the array. */
  public int position() {
    return position;
  }

  /** Returns the index just past the last byte in the array. */
  public int limit() {
    return limit;
  }

  /** Returns the number of bytes left. */
  public int remaining() {
    return limit - position;
  }

  /** Returns whether any byte is left. */
  public boolean hasRemaining() {
    return position < limit;
  }

  /**
   * Returns the offset of the next byte in the original stream. It is meaningful only to a scanner
   * and its encoder.
   */
  public long streamOffset() {
    return streamOffsetOfArray + position;
  }

  /**
   * Returns the scanner's hint, if there is one of this type. An encoder must also work without a
   * hint, because only the first codec of a chain gets one.
   */
  public <H extends Hint> Optional<H> hint(Class<H> type) {
    return type.isInstance(hint) ? Optional.of(type.cast(hint)) : Optional.empty();
  }

  /**
   * Reads one byte, as 0 to 255.
   *
   * @throws CorruptDataException if no byte is left
   */
  public int readByte() throws CorruptDataException {
    if (position == limit) {
      throw endsEarly(1);
    }
    return array[position++] & 0xFF;
  }

  /**
   * Reads four bytes in little-endian order.
   *
   * @throws CorruptDataException if fewer bytes are left
   */
  public int readInt() throws CorruptDataException {
    skip(Integer.BYTES);
    return Words.getInt(array, position - Integer.BYTES);
  }

  /**
   * Reads a variable-length integer that {@link Sink#writeVarint} wrote. The result is never
   * negative.
   *
   * @throws CorruptDataException if the data ends first, or the integer has more than nine bytes
   */
  public long readVarint() throws CorruptDataException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE - 1; shift += Sink.VARINT_BITS) {
      int next = readByte();
      value |= (long) (next & ~Sink.VARINT_MORE) << shift;
      if (next < Sink.VARINT_MORE) {
        return value;
      }
    }
    throw new CorruptDataException("a varint is longer than 9 bytes");
  }

  /**
   * Reads a variable-length integer that must lie from {@code min} to {@code max}.
   *
   * @param what the name of the value, for the exception's message
   * @param min the least valid value
   * @param max the greatest valid value
   * @throws CorruptDataException if the value is out of range, or as for {@link #readVarint()}
   */
  public int readVarint(String what, int min, int max) throws CorruptDataException {
    long value = readVarint();
    if (value < min || value > max) {
      throw new CorruptDataException(what + " is " + value + ", expected " + min + " to " + max);
    }
    return (int) value;
  }

  /**
   * Reads the next {@code length} bytes as a source of their own, without copying.
   *
   * @throws CorruptDataException if the length is negative, or fewer bytes are left
   */
  public Source readSlice(int length) throws CorruptDataException {
    skip(length);
    return new Source(array, position - length, position, streamOffset() - length, hint);
  }

  /**
   * Skips {@code length} bytes.
   *
   * @throws CorruptDataException if the length is negative, or fewer bytes are left
   */
  public void skip(int length) throws CorruptDataException {
    if (length < 0 || length > remaining()) {
      throw endsEarly(length);
    }
    position += length;
  }

  private CorruptDataException endsEarly(int wanted) {
    return new CorruptDataException(
        "the data ends early: expected " + wanted + " more bytes, found " + remaining());
  }
}
