package org.bitfold.lz77.message;

import org.bitfold.codec.Words;

/**
 * Arrays with slack at their end. The coders copy each message into one, which costs little at this
 * size, and lets every loop read and write whole words without a careful tail.
 */
final class Buffers {
  /**
   * The spare bytes after the data. The farthest reach is that of a match copy in {@link
   * TokenDecoder}, which moves four words a step and so passes the end by up to 31 bytes.
   */
  static final int SLACK = 4 * Long.BYTES;

  /** Dividing a number of bits by 8, as a shift. */
  private static final int BITS_TO_BYTES = 3;

  private static final int MIN_CAPACITY = 256;

  private Buffers() {}

  /** Rounds up to a power of two, so that rising lengths cause few allocations. */
  static int capacityFor(int length) {
    return Integer.highestOneBit(Math.max(length - 1, MIN_CAPACITY / 2)) * 2;
  }

  /** Returns the array if it holds this length and the slack, or else a new one that does. */
  static byte[] withRoom(byte[] old, int length) {
    return old.length - SLACK >= length ? old : new byte[capacityFor(length) + SLACK];
  }

  /** Returns how many bytes are equal from two places on, and no more than {@code most}. */
  static int commonLength(byte[] a, int atA, byte[] b, int atB, int most) {
    // Each load starts at most `most` bytes in, so it reads at most one word past them.
    assert atA + most + Long.BYTES <= a.length && atB + most + Long.BYTES <= b.length;
    int length = 0;
    long difference;
    while ((difference = Words.getLong(a, atA + length) ^ Words.getLong(b, atB + length)) == 0
        && length + Long.BYTES < most) {
      length += Long.BYTES;
    }
    // Words are little-endian, so the lowest set bit is in the first byte that differs.
    return Math.min(most, length + (Long.numberOfTrailingZeros(difference) >>> BITS_TO_BYTES));
  }

  /** Returns how many bytes are equal before two places, up to a word or {@code most}. */
  static int commonLengthBefore(byte[] a, int atA, byte[] b, int atB, int most) {
    int room = Math.min(Long.BYTES, Math.min(atA, atB));
    // Near the start of an array the load reads up to a word past the place, into the data or
    // the slack. The shift drops those bytes.
    long difference =
        (Words.getLong(a, atA - room) ^ Words.getLong(b, atB - room))
            << (Long.SIZE - room * Byte.SIZE);
    return Math.min(Math.min(most, room), Long.numberOfLeadingZeros(difference) >>> BITS_TO_BYTES);
  }
}
