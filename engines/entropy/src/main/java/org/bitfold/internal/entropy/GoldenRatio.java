package org.bitfold.internal.entropy;

/**
 * The multipliers of Fibonacci hashing. The multiples of 0.618, the inverse of the golden ratio,
 * spread evenly modulo 1. So the top bits of a product with one of these depend on all bits of a
 * key, and differ for keys that are close.
 *
 * <p>Payload formats are defined with these values, so they can never change.
 */
public final class GoldenRatio {
  /** 2^64 divided by the golden ratio. */
  public static final long FRACTION_64 = 0x9E3779B97F4A7C15L;

  /** 2^32 divided by the golden ratio. */
  public static final int FRACTION_32 = (int) (FRACTION_64 >>> Integer.SIZE);

  /** A prime just under {@link #FRACTION_32}. */
  public static final int PRIME_32 = 0x9E3779B1;

  private GoldenRatio() {}

  /**
   * Returns one of a series of places that spread evenly from 0 to just below {@code span}. Unlike
   * equal steps, they cannot keep meeting the same column of a table.
   */
  public static int place(int index, int span) {
    return (int) ((Integer.toUnsignedLong(index * FRACTION_32) * span) >>> Integer.SIZE);
  }
}
