package org.bitfold.lz77.message;

import org.bitfold.codec.Words;

/**
 * Arrays with slack at their end. The coders copy each message into one, which costs little at this
 * size, and lets every loop read and write whole words without a careful tail.
 */
final class Buffers {
  /** No loop starts a word more than three words past the end of its data. */
  static final int SLACK = 4 * Long.BYTES;

  /** 2^64 over the golden ratio. A product's top bits depend on every byte of the key. */
  static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private Buffers() {}

  /** Rounds up to a power of two, so that rising lengths cause few allocations. */
  static int capacityFor(int length) {
    return Integer.highestOneBit(Math.max(length - 1, 128)) * 2;
  }

  /** Returns the array if it holds this length and the slack, or else a new one that does. */
  static byte[] withRoom(byte[] old, int length) {
    return old.length - SLACK >= length ? old : new byte[capacityFor(length) + SLACK];
  }

  /** Returns how many bytes are equal from two places on, and no more than {@code most}. */
  static int commonLength(byte[] a, int atA, byte[] b, int atB, int most) {
    assert atA + most + Long.BYTES <= a.length && atB + most + Long.BYTES <= b.length;
    int length = 0;
    long difference;
    while ((difference = Words.getLong(a, atA + length) ^ Words.getLong(b, atB + length)) == 0
        && length + Long.BYTES < most) {
      length += Long.BYTES;
    }
    return Math.min(most, length + (Long.numberOfTrailingZeros(difference) >>> 3));
  }

  /** Returns how many bytes are equal before two places, up to a word or {@code most}. */
  static int commonLengthBefore(byte[] a, int atA, byte[] b, int atB, int most) {
    int room = Math.min(Long.BYTES, Math.min(atA, atB));
    // Near the start of an array, the shift drops the bytes that lie after the places.
    long difference =
        (Words.getLong(a, atA - room) ^ Words.getLong(b, atB - room))
            << (Long.SIZE - room * Byte.SIZE);
    return Math.min(Math.min(most, room), Long.numberOfLeadingZeros(difference) >>> 3);
  }
}
