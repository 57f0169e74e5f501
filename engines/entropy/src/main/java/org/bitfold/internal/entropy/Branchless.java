package org.bitfold.internal.entropy;

/**
 * Tests done by arithmetic, for loops over unpredictable data, where a mispredicted branch costs
 * more than a few shifts.
 *
 * <p>A mask selects: {@code value & maskIfNegative(x)} is {@code x < 0 ? value : 0}. As a number, a
 * mask of all ones is -1. The results of 0 or 1 count: {@code n += oneIfNegative(x)}.
 */
public final class Branchless {
  private Branchless() {}

  /** Returns all ones if the value is negative, and else 0. */
  public static int maskIfNegative(int value) {
    return value >> (Integer.SIZE - 1);
  }

  /** Returns all ones if the value is negative, and else 0. */
  public static long maskIfNegative(long value) {
    return value >> (Long.SIZE - 1);
  }

  /** Returns all ones unless the value is 0. Any other value, or its negation, is negative. */
  public static long maskIfNonZero(long value) {
    return (value | -value) >> (Long.SIZE - 1);
  }

  /** Returns all ones if two values differ, and else 0. Neither may be negative. */
  public static int maskIfDifferent(int a, int b) {
    return -(a ^ b) >> (Integer.SIZE - 1);
  }

  /** Returns a mask of the lowest 0 to 31 bits. */
  public static int lowBits(int count) {
    return ~(-1 << count);
  }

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

  /** Returns a mask of the lowest 0 to 63 bits. */
  public static long lowBitsOfLong(int count) {
    return ~(-1L << count);
  }
}
