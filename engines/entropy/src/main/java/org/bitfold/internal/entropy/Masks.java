package org.bitfold.internal.entropy;

/**
 * Bit masks for loops that cannot afford a mispredicted branch. {@code value & ifNegative(x)} is
 * {@code x < 0 ? value : 0}. As a number, a mask of all ones is -1.
 */
public final class Masks {
  private Masks() {}

  /** Returns all ones if the value is negative, and else 0. */
  public static int ifNegative(int value) {
    return value >> (Integer.SIZE - 1);
  }

  /** Returns all ones if the value is negative, and else 0. */
  public static long ifNegative(long value) {
    return value >> (Long.SIZE - 1);
  }

  /** Returns all ones unless the value is 0. Any other value, or its negation, is negative. */
  public static long ifNonZero(long value) {
    return (value | -value) >> (Long.SIZE - 1);
  }

  /** Returns all ones if two values differ, and else 0. Neither may be negative. */
  public static int ifDifferent(int a, int b) {
    return -(a ^ b) >> (Integer.SIZE - 1);
  }

  /** Returns a mask of the lowest 0 to 31 bits. */
  public static int lowBits(int count) {
    return ~(-1 << count);
  }
}
