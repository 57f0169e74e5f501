package org.bitfold.internal.entropy;

import java.util.Arrays;

/** Counts bytes. */
public final class Histogram {
  private static final int SYMBOLS = CanonicalCode.SYMBOLS;

  /** The bytes that one call of the inner loop counts. */
  private static final int STEP = 512;

  /** With four tables in turn, a run of one byte value does not wait for its own last increment. */
  private static final int LANES = 4;

  /** Fewer bytes than this do not pay for adding up and clearing the tables. */
  private static final int MIN_LENGTH_FOR_LANES = 8 * SYMBOLS;

  private int[] lanes = {};

  public Histogram() {}

  /** Sets the 256 counts to those of a range. */
  public void count(byte[] bytes, int from, int to, int[] counts) {
    if (to - from < MIN_LENGTH_FOR_LANES) {
      Arrays.fill(counts, 0);
      for (int at = from; at < to; at++) {
        counts[bytes[at] & 0xFF]++;
      }
      return;
    }
    if (lanes.length == 0) {
      lanes = new int[LANES * SYMBOLS];
    }
    int[] lanes = this.lanes;
    int at = from;
    for (; at <= to - STEP; at += STEP) {
      countStep(bytes, at, lanes);
    }
    for (; at < to; at++) {
      lanes[bytes[at] & 0xFF]++;
    }
    for (int i = 0; i < SYMBOLS; i++) {
      counts[i] = lanes[i] + lanes[i + SYMBOLS] + lanes[i + 2 * SYMBOLS] + lanes[i + 3 * SYMBOLS];
    }
    Arrays.fill(lanes, 0);
  }

  /** The mask changes no index. It lets the JIT drop the bounds checks. */
  private static void countStep(byte[] bytes, int from, int[] lanes) {
    int mask = lanes.length - 1;
    for (int at = from; at < from + STEP; at += LANES) {
      lanes[(bytes[at] & 0xFF) & mask]++;
      lanes[((bytes[at + 1] & 0xFF) + SYMBOLS) & mask]++;
      lanes[((bytes[at + 2] & 0xFF) + 2 * SYMBOLS) & mask]++;
      lanes[((bytes[at + 3] & 0xFF) + 3 * SYMBOLS) & mask]++;
    }
  }
}
