package org.bitfold.internal.records.format;

/**
 * How integers are printed as decimals. With scale 2, the number 150 is {@code 1.5}, or {@code
 * 1.50} if {@code minFraction} is 2, or {@code 001.5} if {@code minInteger} is 3.
 *
 * @param point the byte before the fraction, left out if the fraction has no digits
 */
public record Decimal(int scale, int minFraction, int minInteger, byte point) {
  /** The most digits that always fit in a long. It also bounds each of the three counts. */
  public static final int MAX_DIGITS = 18;

  private static final long[] POWERS = new long[MAX_DIGITS + 1];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  public static long powerOfTen(int exponent) {
    return POWERS[exponent];
  }
}
