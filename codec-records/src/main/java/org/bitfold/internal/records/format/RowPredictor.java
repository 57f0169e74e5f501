package org.bitfold.internal.records.format;

import java.util.Arrays;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.entropy.GoldenRatio;

/** Predicts each value of a list from values that the decoder has already read. */
public sealed interface RowPredictor {
  int FIXED = 0;
  int SCALED = 1;
  int KEYED = 2;

  /** Always the same number. */
  record Fixed(long value) implements RowPredictor {}

  /**
   * A multiple of another value, such as the one above or the one to the left.
   *
   * @param start stands in for the operand where that is outside its list
   */
  record Scaled(long start, Operand operand, long factor, int shift) implements RowPredictor {
    public long predict(int row) {
      return (operand.at(row, start) * factor) >> shift;
    }
  }

  /**
   * The list's value in the last row that had the same two keys, as a city follows from a postcode.
   * If there is no such row, it predicts the value above. For one key, both operands are the same.
   *
   * @param start the guess for the first row
   */
  record Keyed(long start, Operand first, Operand second) implements RowPredictor {
    /** The log2 of the most slots. A shorter list gets two to four slots for each row. */
    private static final int MAX_BITS = 17;

    /** Returns how many slots {@link #predict} needs for a list. */
    public static int slots(int count) {
      return 1 << Math.min(MAX_BITS, PayloadLimits.bits(count) + 1);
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
      long hash =
          (first.at(row, 0) * GoldenRatio.FRACTION_64 + second.at(row, 0))
              * GoldenRatio.FRACTION_64;
      // The top log2(slots) bits of the hash.
      int slot = (int) (hash >>> (Long.numberOfLeadingZeros(slots) + 1));
      int last = lastRows[slot];
      lastRows[slot] = row;
      // An empty slot holds -1, for which this gives row - 1.
      return last + (row & Branchless.maskIfNegative(last));
    }
  }
}
