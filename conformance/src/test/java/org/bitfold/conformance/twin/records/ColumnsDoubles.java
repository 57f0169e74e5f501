package org.bitfold.conformance.twin.records;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Makes doubles by exact arithmetic, without the JDK's conversions from decimal. */
final class ColumnsDoubles {
  private static final int PRECISION = 53;
  private static final int LEAST_EXPONENT = -1074;

  private ColumnsDoubles() {}

  static int mostExponent(int base) {
    return base == 0 ? 1074 : 350;
  }

  /** One row of a list with tag 11. */
  static long bits(int base, long mantissa, long head, long nudge) {
    int e = RecordsTerms.within(head >> 1, -mostExponent(base), mostExponent(base), "an exponent");
    BigDecimal a = BigDecimal.valueOf(mantissa).abs();
    double magnitude =
        switch (base) {
          case 0 -> nearest(timesPowerOfTwo(new BigDecimal(nearest(a)), e));
          case 1 -> nearest(a.scaleByPowerOfTen(e));
          default -> (double) (float) nearest(a.scaleByPowerOfTen(e));
        };
    boolean negative = (mantissa < 0) != ((head & 1) == 1);
    return Double.doubleToRawLongBits(negative ? -magnitude : magnitude) + nudge;
  }

  /** Rounds a number that is not negative to a double. */
  static double nearest(BigDecimal value) {
    BigInteger top = value.unscaledValue().multiply(powerOfTen(-value.scale()));
    BigInteger bottom = powerOfTen(value.scale());
    // The value is from 2^log up to 2^(log + 1).
    int log = top.bitLength() - bottom.bitLength();
    if (doubled(top, -log).compareTo(doubled(bottom, log)) < 0) {
      log--;
    }
    int unit = Math.max(LEAST_EXPONENT, log - (PRECISION - 1));
    BigDecimal units =
        new BigDecimal(doubled(top, -unit))
            .divide(new BigDecimal(doubled(bottom, unit)), 0, RoundingMode.HALF_EVEN);
    // There are at most 2^53 units, so this is exact or infinity.
    return Math.scalb((double) units.longValueExact(), unit);
  }

  private static BigDecimal timesPowerOfTwo(BigDecimal value, int e) {
    BigDecimal factor = e < 0 ? new BigDecimal("0.5") : BigDecimal.valueOf(2);
    return value.multiply(factor.pow(Math.abs(e)));
  }

  /** A negative exponent counts as 0: it belongs on the other side of the fraction. */
  private static BigInteger powerOfTen(int exponent) {
    return BigInteger.TEN.pow(Math.max(0, exponent));
  }

  private static BigInteger doubled(BigInteger value, int times) {
    return value.shiftLeft(Math.max(0, times));
  }
}
