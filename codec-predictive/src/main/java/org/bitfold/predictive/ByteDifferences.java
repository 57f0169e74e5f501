package org.bitfold.predictive;

import org.bitfold.codec.Words;

/**
 * Left-neighbour prediction on plain bytes: each becomes its difference, modulo 256, from the byte
 * {@code stride} before it. With stride 1, {@code 10 12 13 13 9} becomes {@code 10 2 1 0 252}.
 */
final class ByteDifferences {
  /** Multiplying a byte by this copies it into all eight bytes of a word. */
  private static final long EACH_BYTE = 0x0101010101010101L;

  private static final long TOP_BITS = EACH_BYTE << (Byte.SIZE - 1);
  private static final long LOW_SEVEN = ~TOP_BITS;
  private static final int TOP_BYTE_SHIFT = Long.SIZE - Byte.SIZE;

  private ByteDifferences() {}

  static void take(byte[] in, int from, int length, int stride, byte[] out, int start) {
    int i = Math.min(stride, length);
    System.arraycopy(in, from, out, start, i);
    for (; i <= length - Long.BYTES; i += Long.BYTES) {
      long value = Words.getLong(in, from + i);
      long left = Words.getLong(in, from + i - stride);
      Words.putLong(out, start + i, subtractBytes(value, left));
    }
    for (; i < length; i++) {
      out[start + i] = (byte) (in[from + i] - in[from + i - stride]);
    }
  }

  /** Undoes {@link #take}, in place. */
  static void undo(byte[] bytes, int from, int to, int stride) {
    int i = from + Math.min(stride, to - from);
    if (stride == 1 && i < to) {
      // Three shifted additions give the prefix sums of a word's bytes. They do not depend on the
      // word before, so only the addition of the carried byte has to wait for it.
      long carried = bytes[from] & 0xFF;
      for (; i <= to - Long.BYTES; i += Long.BYTES) {
        long sums = Words.getLong(bytes, i);
        sums = addBytes(sums, sums << 8);
        sums = addBytes(sums, sums << 16);
        sums = addBytes(sums, sums << 32);
        Words.putLong(bytes, i, addBytes(sums, carried * EACH_BYTE));
        carried = (carried + (sums >>> TOP_BYTE_SHIFT)) & 0xFF;
      }
    }
    for (; i < to; i++) {
      bytes[i] += bytes[i - stride];
    }
  }

  /** Adds eight pairs of bytes. The top bits are added by XOR, so no carry leaves its byte. */
  private static long addBytes(long a, long b) {
    return ((a & LOW_SEVEN) + (b & LOW_SEVEN)) ^ ((a ^ b) & TOP_BITS);
  }

  /** Subtracts eight pairs of bytes. Setting each top bit first keeps a borrow within its byte. */
  private static long subtractBytes(long a, long b) {
    return ((a | TOP_BITS) - (b & LOW_SEVEN)) ^ ((a ^ ~b) & TOP_BITS);
  }
}
