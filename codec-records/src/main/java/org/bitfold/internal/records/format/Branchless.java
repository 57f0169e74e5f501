package org.bitfold.internal.records.format;

import org.bitfold.internal.entropy.Masks;

/**
 * Tests done by arithmetic, which give 0 or 1 where {@link Masks} gives 0 or all ones. The loops
 * that use them see unpredictable data, where a mispredicted branch costs more than a few shifts.
 */
public final class Branchless {
  private Branchless() {}

  /** Returns 1 if the value is negative, and 0 otherwise. */
  public static int oneIfNegative(int value) {
    return value >>> (Integer.SIZE - 1);
  }

  /** Returns 1 if the value is negative, and 0 otherwise. */
  public static int oneIfNegative(long value) {
    return (int) (value >>> (Long.SIZE - 1));
  }

  /** Returns 0 if the value is 0, and 1 otherwise. */
  public static int oneIfNonZero(long value) {
    return (int) ((value | -value) >>> (Long.SIZE - 1));
  }

  /** Returns 1 if the value is 0, and 0 if it is positive. It must not be negative. */
  public static int oneIfZero(int value) {
    return (value - 1) >>> (Integer.SIZE - 1);
  }

  /** Returns the value if {@code flag} is 0, and its two's complement if {@code flag} is 1. */
  public static long negateIf(long value, int flag) {
    return (value ^ -flag) + flag;
  }

  /** Returns a mask of the lowest {@code count} bits, for a count from 0 to 63. */
  public static long lowBits(int count) {
    return ~(-1L << count);
  }
}
