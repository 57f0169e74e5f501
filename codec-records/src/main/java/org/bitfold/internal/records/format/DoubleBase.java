package org.bitfold.internal.records.format;

/**
 * How a mantissa and an exponent make a double. A <i>head</i> is twice the exponent, plus 1 to
 * change the sign. So in {@link #TEN}, the head -4 and the mantissa 150 give 1.5.
 */
public enum DoubleBase {
  TWO(0, -Doubles.MIN_EXPONENT),
  TEN(1, PowersOfTen.MAX_EXPONENT),
  /** A decimal that was held in 32 bits. */
  TEN_THROUGH_FLOAT(2, PowersOfTen.MAX_EXPONENT);

  public static final int MAX_CODE = 2;

  private final int code;
  private final int maxExponent;

  DoubleBase(int code, int maxExponent) {
    this.code = code;
    this.maxExponent = maxExponent;
  }

  public static DoubleBase of(int code) {
    return code == TWO.code ? TWO : code == TEN.code ? TEN : TEN_THROUGH_FLOAT;
  }

  public int code() {
    return code;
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
