package org.bitfold.internal.entropy;

/** Logarithms in fixed point, for cost estimates that come out the same on every machine. */
public final class Log2 {
  /** The value of one bit. */
  public static final int ONE = 1 << 16;

  /** The fraction of a logarithm is looked up by this many bits after the value's leading one. */
  private static final int MANTISSA_BITS = 10;

  /** The table is computed with this many binary places, so that a square fits in a long. */
  private static final int PLACES = 30;

  private static final int[] FRACTIONS = new int[1 << MANTISSA_BITS];

  static {
    // Squaring a number doubles its logarithm, which moves the next binary digit before the point.
    for (int i = 0; i < FRACTIONS.length; i++) {
      long value = (long) (FRACTIONS.length + i) << (PLACES - MANTISSA_BITS);
      for (int digit = ONE >> 1; digit > 0; digit >>= 1) {
        value = (value * value) >>> PLACES;
        if (value >= 2L << PLACES) {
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
    // The leading one's place is the whole part. Shifted to bit 31, it is followed by the mantissa.
    return (31 - zeros) * ONE
        + FRACTIONS[((value << zeros) >>> (31 - MANTISSA_BITS)) & (FRACTIONS.length - 1)];
  }

  /** Returns the entropy of symbols with these counts, in bits for all of them together. */
  public static double totalBits(int[] counts) {
    int total = 0;
    long bits = 0;
    for (int count : counts) {
      total += count;
      bits -= (long) count * of(Math.max(1, count));
    }
    return (double) (bits + (long) total * of(Math.max(1, total))) / ONE;
  }
}
