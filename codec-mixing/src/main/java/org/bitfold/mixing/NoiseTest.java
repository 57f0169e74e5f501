package org.bitfold.mixing;

import java.util.Arrays;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Finds segments that no model could shrink, such as random or compressed bytes. Three things must
 * hold: all byte values are about as common, pairs of bytes repeat only as chance has it, and a
 * sample of the segment's words has not occurred in the noise before it.
 */
final class NoiseTest {
  /** Fewer bytes show too little, and take no time to model. */
  private static final int MIN_LENGTH = 1024;

  /** For random bytes, chi-squared is 255 with a deviation of 23. This is five deviations more. */
  private static final int MAX_CHI_SQUARED = 370;

  private static final int PAIRS = 1 << 16;

  /** Random pairs repeat 125 times in a whole segment, with a deviation of 11. */
  private static final int SPARE_REPEATS = 55;

  /** One word in 2 to this power is sampled. Its hash decides, so a copy has the same sample. */
  private static final int SAMPLE_BITS = 6;

  /** A segment is not noise if more of its sampled words than this have occurred before. */
  private static final int MAX_KNOWN_WORDS = 2;

  private static final int MAX_TABLE_SIZE = 1 << 20;

  private final long[] pairs = new long[PAIRS / Long.SIZE];
  private int[] words = {};
  private int mask;

  static int memory(int blockLength) {
    return PAIRS / Byte.SIZE + Integer.BYTES * tableSize(blockLength);
  }

  private static int tableSize(int blockLength) {
    return Math.min(MAX_TABLE_SIZE, 4 * Integer.highestOneBit((blockLength >> SAMPLE_BITS) + 1));
  }

  void reset(int blockLength) {
    mask = tableSize(blockLength) - 1;
    if (words.length <= mask) {
      words = new int[mask + 1];
    }
    Arrays.fill(words, 0, mask + 1, 0);
  }

  /** Takes a segment, and how often each byte value occurs in it. */
  boolean isNoise(byte[] bytes, int from, int to, int[] counts) {
    int length = to - from;
    return length >= MIN_LENGTH
        && chiSquared(counts, length) <= MAX_CHI_SQUARED
        && knownWords(bytes, from, to) <= MAX_KNOWN_WORDS
        && repeatedPairs(bytes, from, to) <= length * length / (2 * PAIRS) + SPARE_REPEATS;
  }

  private static long chiSquared(int[] counts, int length) {
    long squares = 0;
    for (int count : counts) {
      squares += (long) count * count;
    }
    return squares * counts.length / length - length;
  }

  private int repeatedPairs(byte[] bytes, int from, int to) {
    Arrays.fill(pairs, 0);
    int repeats = 0;
    for (int at = from + 1; at < to; at++) {
      int pair = ((bytes[at - 1] & 0xFF) << 8) | (bytes[at] & 0xFF);
      // Java shifts a long modulo 64, which picks the pair's bit within its word.
      repeats += (int) (pairs[pair / Long.SIZE] >>> pair) & 1;
      pairs[pair / Long.SIZE] |= 1L << pair;
    }
    return repeats;
  }

  private int knownWords(byte[] bytes, int from, int to) {
    int known = 0;
    for (int at = from; at <= to - Long.BYTES; at++) {
      long hash = Words.getLong(bytes, at) * GoldenRatio.FRACTION_64;
      if (hash >>> (Long.SIZE - SAMPLE_BITS) == 0) {
        int slot = (int) (hash >>> Integer.SIZE) & mask;
        known += words[slot] == (int) hash ? 1 : 0;
        words[slot] = (int) hash;
      }
    }
    return known;
  }
}
