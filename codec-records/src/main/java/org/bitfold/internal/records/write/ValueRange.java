package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;

/**
 * The least and the greatest value of a list of numbers.
 *
 * @param firstSight whether each new value is the next of 0, 1, 2 and so on, as with the indices of
 *     a dictionary
 */
record ValueRange(long min, long max, boolean firstSight) {
  static ValueRange of(Longs list) {
    long[] cells = list.cells();
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    boolean firstSight = list.get(0) == 0;
    for (int at = list.from(), end = at + list.count(); at < end; at++) {
      long value = cells[at];
      if (value > max) {
        firstSight &= value == 0 || value == max + 1;
        max = value;
      }
      if (value < min) {
        min = value;
      }
    }
    return new ValueRange(min, max, firstSight && min == 0);
  }

  boolean isConstant() {
    return min == max;
  }

  /** Returns the bits that the greatest value takes when it is counted from the least. */
  int width() {
    return PayloadLimits.bits(max - min);
  }

  /** Returns whether {@code max - min} is below {@code width}, and does not overflow. */
  boolean isBelow(long width) {
    return max - min >= 0 && max - min < width;
  }

  /** Returns the greatest step that leads from the least value to every other. */
  long step(Longs list) {
    long step = 0;
    for (int i = 0; i < list.count() && step != 1 && max - min > 0; i++) {
      step = commonDivisor(list.get(i) - min, step);
    }
    return Math.max(1, step);
  }

  static long commonDivisor(long one, long other) {
    long larger = one;
    long smaller = other;
    while (smaller != 0) {
      long rest = larger % smaller;
      larger = smaller;
      smaller = rest;
    }
    return larger;
  }
}
