package org.bitfold.codec;

import java.util.Objects;
import java.util.Optional;
import org.bitfold.CorruptDataException;
import org.jspecify.annotations.Nullable;

/**
 * Bytes to read: a block for an encoder, or a payload for a decoder.
 *
 * <p>The {@code read} methods check the end and throw {@link CorruptDataException} there, so a
 * decoder that uses only them is safe on damaged payloads. Fast loops index {@link #array} from
 * {@link #position} up to {@link #limit}; what lies outside that range belongs to others.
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

  /** Returns a view of part of an array. */
  public static Source of(byte[] array, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, array.length);
    return new Source(array, offset, offset + length, 0, null);
  }

  /** Returns a view of the remaining bytes, as the part of a stream that starts at an offset. */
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

  /** Returns where the next byte lies in the original stream, for a scanner and its encoder. */
  public long streamOffset() {
    return streamOffsetOfArray + position;
  }

  /** Returns the scanner's hint. An encoder must work without: later stages of a chain get none. */
  public <H extends Hint> Optional<H> hint(Class<H> type) {
    return type.isInstance(hint) ? Optional.of(type.cast(hint)) : Optional.empty();
  }

  /** Reads one byte, as 0 to 255. */
  public int readByte() throws CorruptDataException {
    if (position == limit) {
      throw endsEarly(1);
    }
    return array[position++] & 0xFF;
  }

  /** Reads four bytes, lowest first. */
  public int readInt() throws CorruptDataException {
    skip(Integer.BYTES);
    return Words.getInt(array, position - Integer.BYTES);
  }

  /** Reads what {@link Sink#writeVarint} wrote. The result is never negative. */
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
   * Reads a varint that must lie from {@code min} to {@code max}; an error calls it {@code what}.
   */
  public int readVarint(String what, int min, int max) throws CorruptDataException {
    long value = readVarint();
    if (value < min || value > max) {
      throw new CorruptDataException(what + " is " + value + ", expected " + min + " to " + max);
    }
    return (int) value;
  }

  /** Reads the next {@code length} bytes as a source of their own, without copying. */
  public Source readSlice(int length) throws CorruptDataException {
    skip(length);
    return new Source(array, position - length, position, streamOffset() - length, hint);
  }

  /** Moves past {@code length} bytes. */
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
