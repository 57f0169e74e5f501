package org.bitfold.internal.records.format;

/**
 * How a mantissa and an exponent make a double. A <i>head</i> is twice the exponent, plus 1 to
 * change the sign. So in {@link #TEN}, the head -4 and the mantissa 150 give 1.5.
 *
 * <p>The payload stores the place of a constant in this list.
 */
public enum DoubleBase {
  TWO(-Doubles.MIN_EXPONENT),
  TEN(PowersOfTen.MAX_EXPONENT),
  /** A decimal that was held in 32 bits. */
  TEN_THROUGH_FLOAT(PowersOfTen.MAX_EXPONENT);

  private final int maxExponent;

  DoubleBase(int maxExponent) {
    this.maxExponent = maxExponent;
  }

  public static long head(int exponent, boolean negative) {
    return 2L * exponent + (negative ? 1 : 0);
  }

  public boolean allows(long head) {
    return Math.abs(head >> 1) <= maxExponent;
  }

  /** Returns the bits of the double. The head must be allowed. */
  public long bits(long head, long mantissa) {
    int exponent = (int) (head >> 1);
    double magnitude =
        this == TWO
            ? Math.scalb(Math.abs((double) mantissa), exponent)
            : PowersOfTen.nearest(Math.abs(mantissa), exponent);
    double held = this == TEN_THROUGH_FLOAT ? (float) magnitude : magnitude;
    long sign = ((head << (Long.SIZE - 1)) ^ mantissa) & Long.MIN_VALUE;
    return Double.doubleToRawLongBits(held) | sign;
  }
}
