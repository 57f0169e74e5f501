package org.bitfold.internal.records.write;

import java.util.Arrays;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;

/**
 * LZ77 on a list of numbers: the stretches that occurred before.
 *
 * @param runs by repeat: how many fresh values come before it
 * @param distances by repeat: its distance minus one
 * @param freshCount how many values no repeat covers
 */
record NumberRepeats(Longs runs, Longs lengths, Longs distances, int freshCount, long bits) {
  /** About what a repeat costs beside the bits of its distance. */
  private static final int REPEAT_BITS = 9;

  /** About what a distance costs if it equals the one before. */
  private static final int SAME_DISTANCE_BITS = 2;

  /** A typical distance is assumed to have this many bits fewer than the list's count. */
  private static final int DISTANCE_DISCOUNT = 2;

  /** The values that a repeat replaces must cost this many times as much as the repeat. */
  private static final double MIN_PAYBACK = 1.3;

  /** The most values that are hashed to find a candidate. */
  private static final int MAX_HASHED = 12;

  private static final int HASH_ROTATION = 11;

  // After 2^PATIENCE_SHIFT rows without a repeat, the search skips rows. The longest skip grows by
  // one for every 2^SKIP_SHIFT such rows, up to MAX_COUNTED_MISSES rows.
  private static final int PATIENCE_SHIFT = 5;
  private static final int SKIP_SHIFT = 4;
  private static final int MAX_COUNTED_MISSES = 512;

  /** Finds the repeats that cost less than their values would, at {@code valueBits} each. */
  static NumberRepeats find(Longs list, double valueBits, Arena arena, int[] table) {
    int count = list.count();
    double distanceBits = PayloadLimits.bits(count) - DISTANCE_DISCOUNT;
    int minLength = (int) Math.max(2, (REPEAT_BITS + distanceBits) * MIN_PAYBACK / valueBits + 1);
    int hashed = Math.min(MAX_HASHED, minLength);
    int most = count / minLength + 1;
    Longs runs = arena.take(most);
    Longs lengths = arena.take(most);
    Longs distances = arena.take(most);
    int slots = Math.min(table.length, Integer.highestOneBit(count));
    Arrays.fill(table, 0, slots, 0);
    int shift = Long.numberOfLeadingZeros(slots - 1);
    int found = 0;
    int anchor = 0;
    int covered = 0;
    int lastDistance = 1;
    long bits = 0;
    for (int row = 1; row <= count - minLength; ) {
      int slot = (int) (hash(list, row, hashed) >>> shift);
      int distance = row - table[slot];
      table[slot] = row;
      int length = length(list, row, distance);
      int again = distance == lastDistance ? 0 : length(list, row, lastDistance);
      if (again >= length) {
        length = again;
        distance = lastDistance;
      }
      if (length < minLength) {
        // The slot serves as a random number, so that the skips cannot fall in step with the data.
        row +=
            1
                + length / 2
                + ((row - anchor) >>> PATIENCE_SHIFT == 0
                    ? 0
                    : slot % (Math.min(row - anchor, MAX_COUNTED_MISSES) >>> SKIP_SHIFT));
        continue;
      }
      for (;
          row > anchor && row > distance && list.get(row - 1) == list.get(row - 1 - distance);
          row--) {
        length++;
      }
      runs.set(found, row - anchor);
      lengths.set(found, length);
      distances.set(found++, distance - 1);
      bits +=
          REPEAT_BITS
              + (distance == lastDistance ? SAME_DISTANCE_BITS : PayloadLimits.bits(distance));
      lastDistance = distance;
      covered += length;
      row += length;
      anchor = row;
    }
    return new NumberRepeats(
        runs.first(found), lengths.first(found), distances.first(found), count - covered, bits);
  }

  private static long hash(Longs list, int row, int length) {
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = Long.rotateLeft(hash, HASH_ROTATION) + list.get(row + i);
    }
    return hash * GoldenRatio.FRACTION_64;
  }

  private static int length(Longs list, int row, int distance) {
    int end = row;
    while (end < list.count() && list.get(end) == list.get(end - distance)) {
      end++;
    }
    return end - row;
  }

  /** Returns the values that no repeat covers. */
  Longs fresh(Longs list, Arena arena) {
    Longs fresh = arena.take(freshCount);
    int row = 0;
    int taken = 0;
    for (int i = 0; i <= runs.count(); i++) {
      int run = i < runs.count() ? (int) runs.get(i) : list.count() - row;
      System.arraycopy(list.cells(), list.from() + row, fresh.cells(), fresh.from() + taken, run);
      taken += run;
      row += run + (i < runs.count() ? (int) lengths.get(i) : 0);
    }
    return fresh;
  }
}
