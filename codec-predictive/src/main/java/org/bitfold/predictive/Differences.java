package org.bitfold.predictive;

import org.bitfold.codec.Words;

/**
 * Left-neighbour prediction on plain bytes: each becomes its difference, modulo 256, from the byte
 * {@code stride} before it. With stride 1, {@code 10 12 13 13 9} becomes {@code 10 2 1 0 252}.
 */
final class Differences {
  private static final long LOW_SEVEN = 0x7F7F7F7F7F7F7F7FL;

  private Differences() {}

  static void take(byte[] in, int from, int length, int stride, byte[] out, int start) {
    int i = Math.min(stride, length);
    System.arraycopy(in, from, out, start, i);
    for (; i <= length - Long.BYTES; i += Long.BYTES) {
      long value = Words.getLong(in, from + i);
      long left = Words.getLong(in, from + i - stride);
      // Eight subtractions at once: setting each top bit first keeps a borrow within its byte.
      Words.putLong(
          out,
          start + i,
          ((value | ~LOW_SEVEN) - (left & LOW_SEVEN)) ^ ((value ^ ~left) & ~LOW_SEVEN));
    }
    for (; i < length; i++) {
      out[start + i] = (byte) (in[from + i] - in[from + i - stride]);
    }
  }

  /** Undoes {@link #take}, in place. */
  static void undo(byte[] bytes, int from, int to, int stride) {
    int i = from + Math.min(stride, to - from);
    if (stride == 1 && i < to) {
      // Three doubling steps sum each word's bytes, so only one addition a word waits on the last.
      long carried = bytes[from] & 0xFF;
      for (; i <= to - Long.BYTES; i += Long.BYTES) {
        long sums = Words.getLong(bytes, i);
        sums = addBytes(sums, sums << 8);
        sums = addBytes(sums, sums << 16);
        sums = addBytes(sums, sums << 32);
        Words.putLong(bytes, i, addBytes(sums, carried * 0x0101010101010101L));
        carried = (carried + (sums >>> 56)) & 0xFF;
      }
    }
    for (; i < to; i++) {
      bytes[i] += bytes[i - stride];
    }
  }

  private static long addBytes(long a, long b) {
    return ((a & LOW_SEVEN) + (b & LOW_SEVEN)) ^ ((a ^ b) & ~LOW_SEVEN);
  }
}
