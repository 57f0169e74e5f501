package org.bitfold.internal.entropy;

/**
 * Maps 0, -1, 1, -2, 2 to 0, 1, 2, 3, 4, so that small values of either sign are small numbers.
 *
 * <pre>
 * bits top..1                                    0
 *      the value, inverted if it is negative     sign
 * </pre>
 */
public final class Zigzag {
  private Zigzag() {}

  public static int fold(int value) {
    return (value << 1) ^ (value >> (Integer.SIZE - 1));
  }

  public static long fold(long value) {
    return (value << 1) ^ (value >> (Long.SIZE - 1));
  }

  public static int unfold(int folded) {
    return (folded >>> 1) ^ -(folded & 1);
  }

  public static long unfold(long folded) {
    return (folded >>> 1) ^ -(folded & 1);
  }
}
