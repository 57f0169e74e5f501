package org.bitfold.internal.records.format;

import java.util.Arrays;

/** Guesses a list's values, in order, from values that the decoder has by then. */
public sealed interface Predictor {
  int FIXED = 0;
  int SCALED = 1;
  int KEYED = 2;

  /** Spreads small numbers evenly over the top bits: 2^64 over the golden ratio. */
  long SPREAD = 0x9E3779B97F4A7C15L;

  /** Always the same number. */
  record Fixed(long value) implements Predictor {}

  /**
   * A multiple of another value, such as the one above or the one to the left.
   *
   * @param start stands in for the operand where that is outside its list
   */
  record Scaled(long start, Operand operand, long factor, int shift) implements Predictor {
    public long predict(int row) {
      return (operand.at(row, start) * factor) >> shift;
    }
  }

  /**
   * The list's value in the last row that had the same two keys, as a city follows from a postcode.
   * Failing that, the value above. For one key, both operands are the same.
   *
   * @param start the guess for the first row
   */
  record Keyed(long start, Operand first, Operand second) implements Predictor {
    private static final int MAX_BITS = 17;

    /** Returns how many slots {@link #predict} needs for a list. */
    public static int slots(int count) {
      return 1 << Math.min(MAX_BITS, Limits.bits(count) + 1);
    }

    public static void clear(int[] lastRows, int count) {
      Arrays.fill(lastRows, 0, slots(count), -1);
    }

    /** Must be called for each row in turn, since it notes the row in {@code lastRows}. */
    public long predict(Longs own, int row, int[] lastRows) {
      int earlier = earlierRow(row, lastRows, slots(own.count()));
      return earlier >= 0 ? own.get(earlier) : start;
    }

    /** Returns the last row whose keys had the same slot, or else the row above. */
    public int earlierRow(int row, int[] lastRows, int slots) {
      long hash = (first.at(row, 0) * SPREAD + second.at(row, 0)) * SPREAD;
      int slot = (int) (hash >>> (Long.numberOfLeadingZeros(slots) + 1));
      int last = lastRows[slot];
      lastRows[slot] = row;
      // An empty slot holds -1, whose sign adds the row.
      return last + (row & (last >> 31));
    }
  }
}
