package org.bitfold.bundle.choose;

import java.util.Arrays;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.entropy.Log2;
import org.bitfold.internal.pool.SoftPool;

/**
 * Estimates what quick LZ77 makes of a block, in a small part of its time.
 *
 * <p>It parses only short samples, and prices their matches and literals. The bytes between the
 * samples are indexed at wide steps. That is enough for a sample to find a long repeat at any
 * distance, since one of its positions then meets an indexed one, and to find frequent strings.
 */
final class Lz77Estimate {
  /**
   * A size in bytes.
   *
   * @param doubt twice the standard error, which grows as the samples differ from each other
   */
  record Size(double likely, double doubt) {
    static final Size UNKNOWN = new Size(0, 0);
  }

  private static final int MIN_SAMPLES = 4;
  private static final int MAX_SAMPLES = 32;
  private static final int SAMPLE = 512;

  /** Parsed before each sample but not counted, so that a long match is already under way. */
  private static final int RUN_UP = SAMPLE / 2;

  /** The samples take at most one byte in this many. */
  private static final int BYTES_PER_SAMPLED_BYTE = 8;

  /** About this many positions are indexed between the samples. */
  private static final int INDEXED = 1 << 14;

  // Most matches are near, so the bytes just before a sample are indexed more densely.
  private static final int NEAR = 32 << 10;
  private static final int NEAR_STEP = 31;

  private static final int MIN_STEP = 3;
  private static final int MAX_TABLE_BITS = 16;
  private static final int MIN_MATCH = 4;

  /** What a match takes for its lengths and the class of its offset. */
  private static final int MATCH_BITS = 7;

  private static final SoftPool<int[]> TABLES = new SoftPool<>();

  private final byte[] bytes;
  private final int base;
  private final int tableBits;
  private final int[] table;
  private int offset = 1;

  private Lz77Estimate(Source block, int[] table) {
    bytes = block.array();
    base = block.position();
    tableBits = Math.min(MAX_TABLE_BITS, bitLength(block.remaining() / MIN_STEP));
    this.table = table;
    Arrays.fill(table, 0, 1 << tableBits, 0);
  }

  static Size of(Source block) {
    int length = block.remaining();
    int samples = Math.min(MAX_SAMPLES, length / SAMPLE / BYTES_PER_SAMPLED_BYTE);
    if (samples < MIN_SAMPLES) {
      return Size.UNKNOWN;
    }
    int[] used = TABLES.take();
    int[] table = used != null ? used : new int[1 << MAX_TABLE_BITS];
    Size size = new Lz77Estimate(block, table).measure(length, samples);
    TABLES.offer(table);
    return size;
  }

  private Size measure(int length, int samples) {
    // An odd step meets every alignment of records whose size is a power of two.
    int step = Math.max(MIN_STEP, length / INDEXED | 1);
    int part = length / samples;
    int[] literals = new int[256];
    int[] uncounted = new int[256];
    double matchBits = 0;
    double sum = 0;
    double squares = 0;
    for (int i = 0, done = base; i < samples; i++) {
      int from = base + i * part + (part - SAMPLE) / 2;
      int near = Math.max(done, from - NEAR);
      index(done, near, step);
      index(near, from - SAMPLE, Math.min(step, NEAR_STEP));
      index(from - SAMPLE, from - RUN_UP, 1);
      parse(from - RUN_UP, from, uncounted);
      index(from - RUN_UP, from, 1);
      done = from + SAMPLE;
      matchBits += parse(from, done, literals);
      // The samples share one code for their literals, so each costs what it adds to the total.
      double bits = matchBits + Log2.totalBits(literals) - sum;
      sum += bits;
      squares += bits * bits;
    }
    double mean = sum / samples;
    double error = Math.sqrt(Math.max(0, squares / samples - mean * mean) / (samples - 1));
    double scale = (double) length / SAMPLE / Byte.SIZE;
    return new Size(scale * mean, scale * 2 * error);
  }

  private void index(int from, int to, int step) {
    for (int at = from; at < to; at += step) {
      table[slot(at)] = at - base;
    }
  }

  /**
   * Parses greedily, counts the literals, and returns the bits of the matches. Half a part follows
   * each sample, so no word is read past the block.
   */
  private int parse(int from, int to, int[] literals) {
    int matchBits = 0;
    for (int at = from, anchor = from; at < to; ) {
      int slot = slot(at);
      int found = at - base - table[slot];
      table[slot] = at - base;
      int repeated = equalBytes(at, offset);
      int fresh = equalBytes(at, found);
      if (Math.max(repeated, fresh) < MIN_MATCH) {
        literals[bytes[at++] & 0xFF]++;
        continue;
      }
      boolean repeats = repeated >= fresh;
      offset = repeats ? offset : found;
      // The index has gaps, so a match is often found after its start.
      int start = at;
      while (start > anchor
          && start - offset > base
          && bytes[start - 1] == bytes[start - 1 - offset]) {
        literals[bytes[--start] & 0xFF]--;
      }
      while (at < to && bytes[at] == bytes[at - offset]) {
        at++;
      }
      // A match that reaches the end would be counted again by the sample after it.
      matchBits += at == to ? 0 : MATCH_BITS + (repeats ? 0 : bitLength(offset) - 1);
      anchor = at;
    }
    return matchBits;
  }

  /** Compares one word with an earlier one. */
  private int equalBytes(int at, int offset) {
    long difference = Words.getLong(bytes, at) ^ Words.getLong(bytes, at - offset);
    return Long.numberOfTrailingZeros(difference) / Byte.SIZE;
  }

  private int slot(int at) {
    return (int) ((Words.getLong(bytes, at) * GoldenRatio.FRACTION_64) >>> (Long.SIZE - tableBits));
  }

  private static int bitLength(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }
}
