package org.bitfold.internal.entropy;

/** Logarithms in fixed point, for cost estimates that come out the same on every machine. */
public final class Log2 {
  /** The value of one bit. */
  public static final int ONE = 1 << 16;

  private static final int MANTISSA_BITS = 10;
  private static final int[] FRACTIONS = new int[1 << MANTISSA_BITS];

  static {
    // Squaring a number doubles its logarithm, which moves the next binary digit before the point.
    for (int i = 0; i < FRACTIONS.length; i++) {
      long value = (long) (FRACTIONS.length + i) << (30 - MANTISSA_BITS);
      for (int digit = ONE >> 1; digit > 0; digit >>= 1) {
        value = (value * value) >>> 30;
        if (value >= 2L << 30) {
          value >>>= 1;
          FRACTIONS[i] |= digit;
        }
      }
    }
  }

  private Log2() {}

  /** Returns log2 of a positive value, times {@link #ONE}. */
  public static int of(int value) {
    int zeros = Integer.numberOfLeadingZeros(value);
    return (31 - zeros) * ONE
        + FRACTIONS[((value << zeros) >>> (31 - MANTISSA_BITS)) & (FRACTIONS.length - 1)];
  }
}
