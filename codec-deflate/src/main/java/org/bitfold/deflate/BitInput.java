package org.bitfold.deflate;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.bitfold.codec.Words;

/**
 * A buffer of compressed input, read as bits from the lowest of each byte.
 *
 * <p>Only {@link #fill} waits for the source. A reader may peek and move past the buffered bits. It
 * then sees {@link #isOverdrawn}, goes back, and tries again after the next fill.
 */
final class BitInput {
  /**
   * {@link #peek} gives at least this many bits: a word, less those already read of its first byte.
   */
  static final int PEEK_BITS = Long.SIZE - 7;

  /** The buffer grows with the data, so that a short stream costs little. */
  private static final int FIRST_CAPACITY = 4 << 10;

  static final int MAX_CAPACITY = 64 << 10;

  /**
   * The room after the buffered bytes. A reader moves at most one word past the limit before it
   * checks {@link #isOverdrawn}, and a peek from there loads one more word.
   */
  private static final int SLACK = 2 * Long.BYTES;

  byte[] bytes = new byte[FIRST_CAPACITY + SLACK];

  /** The index of the next bit. */
  int position;

  /** The number of bits in the buffer. */
  int limit;

  private long discardedBytes;

  void clear() {
    position = 0;
    limit = 0;
    discardedBytes = 0;
  }

  /** Reads from the source once, and returns false at its end. */
  boolean fill(InputStream source) throws IOException {
    int used = position / Byte.SIZE;
    int size = limit / Byte.SIZE;
    int capacity = bytes.length - SLACK;
    if (size == capacity && capacity < MAX_CAPACITY) {
      capacity *= 2;
      bytes = Arrays.copyOf(bytes, capacity + SLACK);
    }
    System.arraycopy(bytes, used, bytes, 0, size - used);
    discardedBytes += used;
    position -= used * Byte.SIZE;
    limit -= used * Byte.SIZE;
    int kept = size - used;
    // What is kept is at most a block's header, which takes under 600 bytes.
    assert kept < capacity;
    int count = source.read(bytes, kept, capacity - kept);
    limit += Math.max(0, count) * Byte.SIZE;
    return count >= 0;
  }

  static long peek(byte[] bytes, int position) {
    return Words.getLong(bytes, position >>> 3) >>> (position & 7);
  }

  /** Returns the next bits. Those past the limit are arbitrary. */
  long peek() {
    return peek(bytes, position);
  }

  int read(int count) {
    int value = (int) (peek() & ((1L << count) - 1));
    position += count;
    return value;
  }

  boolean has(int bits) {
    return limit - position >= bits;
  }

  boolean isOverdrawn() {
    return position > limit;
  }

  /** Returns whether the word that {@link #peek} loads lies inside the array, slack included. */
  boolean canPeek() {
    return position / Byte.SIZE + Long.BYTES <= bytes.length;
  }

  /** Moves on to a whole byte. */
  void align() {
    position += -position & 7;
  }

  int bytesAtHand() {
    return (limit - position) / Byte.SIZE;
  }

  /** Returns the offset in the source of the byte that holds the next bit. */
  long offset() {
    return discardedBytes + position / Byte.SIZE;
  }

  /** Returns the number of bytes that the source has given. */
  long received() {
    return discardedBytes + limit / Byte.SIZE;
  }
}
