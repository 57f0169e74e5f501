package org.bitfold.predictive.numbers;

import java.util.Arrays;
import org.bitfold.internal.entropy.GoldenRatio;

/** Counts the distinct values of a sample. */
final class Distinct {
  /** The table is at most half full. */
  private static final int SLOTS = 2 * Costs.SAMPLE;

  static final int MEMORY = (Long.BYTES + Character.BYTES) * SLOTS;

  private final long[] values = new long[SLOTS];

  /** By slot: how often its value occurs, or 0 if it is empty. */
  private final char[] counts = new char[SLOTS];

  private int size;
  private long commonest;
  private int commonestCount;

  /** Of equally common values, the least counts as the commonest. */
  void count(Column sample) {
    int mask = Math.min(SLOTS, 4 * Integer.highestOneBit(Math.max(1, sample.count()))) - 1;
    Arrays.fill(counts, 0, mask + 1, (char) 0);
    size = 0;
    commonestCount = 0;
    for (int i = 0; i < sample.count(); i++) {
      long value = sample.get(i);
      int slot = (int) ((value * GoldenRatio.FRACTION_64) >>> Long.numberOfLeadingZeros(mask));
      while (counts[slot] != 0 && values[slot] != value) {
        slot = (slot + 1) & mask;
      }
      values[slot] = value;
      int count = ++counts[slot];
      size += count == 1 ? 1 : 0;
      if (count > commonestCount || (count == commonestCount && value < commonest)) {
        commonest = value;
        commonestCount = count;
      }
    }
  }

  int size() {
    return size;
  }

  long commonest() {
    return commonest;
  }

  int commonestCount() {
    return commonestCount;
  }
}
