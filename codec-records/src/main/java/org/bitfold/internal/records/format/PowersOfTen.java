package org.bitfold.internal.records.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.bitfold.internal.entropy.Branchless;

/**
 * Converts between binary and decimal fractions, with exact rounding. The JDK's own printing is no
 * use for a format, since its digits have changed between versions.
 *
 * <p>A product with the top 128 bits of a power of ten decides nearly every rounding. The few that
 * are too close to call are done with big numbers.
 */
public final class PowersOfTen {
  /** The greatest magnitude of a decimal exponent. */
  public static final int MAX_EXPONENT = 350;

  /** Stands for an integer that has more than 64 bits. As an unsigned number it is the greatest. */
  public static final long TOO_LARGE = -1;

  private static final int POWER_BITS = 128;

  /** The fraction of a product is too low by fewer than this many units of 2^-64. */
  private static final int MAX_ERROR = 8;

  private static final long ONE_HALF = Long.MIN_VALUE;

  /** A class of its own, so that it is computed only if a long number is met. */
  private static final class Table {
    // By exponent plus MAX_EXPONENT: a power's top 128 bits, and the power of two of its top bit.
    static final long[] HIGH = new long[2 * MAX_EXPONENT + 1];
    static final long[] LOW = new long[HIGH.length];
    static final int[] TOP = new int[HIGH.length];

    static {
      // Ten is below 2^4, so this many bits of fraction leave the least power its 128 bits.
      int fractionBits = 4 * MAX_EXPONENT + POWER_BITS;
      BigInteger power = BigInteger.TEN.pow(MAX_EXPONENT).shiftLeft(fractionBits);
      for (int i = HIGH.length - 1; i >= 0; i--, power = power.divide(BigInteger.TEN)) {
        BigInteger top = power.shiftRight(power.bitLength() - POWER_BITS);
        HIGH[i] = top.shiftRight(Long.SIZE).longValue();
        LOW[i] = top.longValue();
        TOP[i] = power.bitLength() - 1 - fractionBits;
      }
    }
  }

  private PowersOfTen() {}

  /** Returns the double nearest to {@code digits} × 10^{@code ten}. The digits are unsigned. */
  public static double nearest(long digits, int ten) {
    if (digits == 0) {
      return 0;
    } else if (digits >>> Doubles.PRECISION == 0 && Math.abs(ten) <= Decimal.MAX_DIGITS) {
      // Both operands are exact, so the result is rounded only once.
      double power = (double) Decimal.powerOfTen(Math.abs(ten));
      return ten < 0 ? (double) digits / power : (double) digits * power;
    }
    // The top bit of the product is this one, or the next.
    int top = PayloadLimits.bits(digits) - 1 + Table.TOP[ten + MAX_EXPONENT];
    int two = Math.max(top + 1 - Doubles.PRECISION, Doubles.MIN_EXPONENT);
    long mantissa = round(digits, -two, ten);
    if (mantissa > 1L << Doubles.PRECISION) {
      two++;
      mantissa = round(digits, -two, ten);
    }
    return Math.scalb((double) mantissa, two);
  }

  /** Returns the integer nearest to a finite double's magnitude × 10^{@code ten}. */
  public static long round(double value, int ten) {
    return value == 0 ? 0 : round(Doubles.mantissa(value), Doubles.exponent(value), ten);
  }

  /** Rounds {@code number} × 2^{@code two} × 10^{@code ten}, with a tie to the even integer. */
  private static long round(long number, int two, int ten) {
    int zeros = Long.numberOfLeadingZeros(number);
    long factor = number << zeros;
    long carried = highProduct(factor, Table.LOW[ten + MAX_EXPONENT]);
    long low = factor * Table.HIGH[ten + MAX_EXPONENT] + carried;
    long high =
        highProduct(factor, Table.HIGH[ten + MAX_EXPONENT])
            + (Long.compareUnsigned(low, carried) < 0 ? 1 : 0);
    // So many of the bits of `high` lie below the point.
    int below = zeros - two - Table.TOP[ten + MAX_EXPONENT] - 1;
    if (high > 0) {
      high = (high << 1) | (low >>> (Long.SIZE - 1));
      low <<= 1;
      below++;
    }
    if (below < 0) {
      return TOO_LARGE;
    } else if (below >= Long.SIZE) {
      // The product is below 1. Only where its top bits are all alike can it be near one half.
      boolean nearHalf =
          below == Long.SIZE ? high == ONE_HALF : below == Long.SIZE + 1 && high == -1;
      return nearHalf ? roundSlowly(number, two, ten) : below == Long.SIZE ? 1 : 0;
    }
    long integer = high >>> below;
    // Shift twice, because Java takes a shift by 64 as a shift by 0.
    long fraction = (high << 1 << (Long.SIZE - 1 - below)) | (low >>> below);
    long pastHalf = fraction - ONE_HALF;
    if (pastHalf > 0 || pastHalf < -MAX_ERROR) {
      return integer + (pastHalf > 0 && integer != TOO_LARGE ? 1 : 0);
    }
    boolean isTie = ten >= 0 && Long.numberOfTrailingZeros(number) + two + ten == -1;
    return isTie && integer != TOO_LARGE ? integer + (integer & 1) : roundSlowly(number, two, ten);
  }

  private static long highProduct(long one, long other) {
    // The signed product lacks one factor for each top bit of the other.
    return Math.multiplyHigh(one, other)
        + (Branchless.maskIfNegative(one) & other)
        + (Branchless.maskIfNegative(other) & one);
  }

  private static long roundSlowly(long number, int two, int ten) {
    BigInteger dividend = new BigInteger(Long.toUnsignedString(number)).shiftLeft(Math.max(two, 0));
    BigInteger divisor = BigInteger.ONE.shiftLeft(Math.max(-two, 0));
    BigInteger rounded =
        new BigDecimal(dividend, -ten)
            .divide(new BigDecimal(divisor), 0, RoundingMode.HALF_EVEN)
            .toBigInteger();
    return rounded.bitLength() > Long.SIZE ? TOO_LARGE : rounded.longValue();
  }
}
