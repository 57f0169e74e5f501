package org.bitfold.internal.records.format;

/** The fields of a finite double, whose magnitude is its mantissa × 2^exponent. */
public final class Doubles {
  /** The bits of a mantissa, with the leading 1. */
  public static final int PRECISION = 53;

  public static final int FLOAT_PRECISION = 24;

  /** The exponent of the subnormal numbers. */
  public static final int MIN_EXPONENT = Double.MIN_EXPONENT + 1 - PRECISION;

  private static final long LEADING_ONE = 1L << (PRECISION - 1);

  // LOG10_OF_2 / 2^LOG_SHIFT is so close to log10(2) that it gives the right floor for any double.
  private static final int LOG10_OF_2 = 315_653;
  private static final int LOG_SHIFT = 20;

  private Doubles() {}

  public static long mantissa(double value) {
    long stored = Double.doubleToRawLongBits(value) & (LEADING_ONE - 1);
    return Math.getExponent(value) < Double.MIN_EXPONENT ? stored : stored | LEADING_ONE;
  }

  public static int exponent(double value) {
    return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) + 1 - PRECISION;
  }

  /**
   * Returns the power of ten by which {@link PowersOfTen#round} gives a number so many significant
   * digits. If the rounding carries, the result is a 1 with that many zeros.
   */
  public static int scaleFor(double value, int digits) {
    if (value == 0) {
      return 0;
    }
    int topBit = exponent(value) + PayloadLimits.bits(mantissa(value)) - 1;
    // The first digit has this decimal exponent, or the next.
    int scale = digits - 1 - ((topBit * LOG10_OF_2) >> LOG_SHIFT);
    long limit = 10 * Decimal.powerOfTen(digits - 1);
    return Long.compareUnsigned(PowersOfTen.round(value, scale), limit) > 0 ? scale - 1 : scale;
  }
}
