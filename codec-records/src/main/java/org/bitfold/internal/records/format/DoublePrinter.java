package org.bitfold.internal.records.format;

/** Prints doubles in a {@link Notation}. The encoder uses it too, to check what it has parsed. */
public final class DoublePrinter {
  // A double is told from all others by 17 digits, and a decimal of 15 survives being one, unless
  // it is subnormal.
  private static final int SAFE_DIGITS = 15;
  private static final int UNIQUE_DIGITS = 17;
  private static final int SAFE_FLOAT_DIGITS = 6;
  private static final int UNIQUE_FLOAT_DIGITS = 9;

  /** 10^19, as an unsigned number. */
  private static final long TOO_MANY_DIGITS = 10 * Decimal.powerOfTen(Decimal.MAX_DIGITS);

  private final Notation notation;

  /** The significant digits of the current number, without zeros at their end. */
  private final byte[] digits = new byte[Notation.MAX_DIGITS + 1 + Digits.OVERRUN];

  private int count;

  /** How many digits are printed, from the first significant one. */
  private int shown;

  /** The decimal exponent of the first digit. */
  private int exponent;

  public DoublePrinter(Notation notation) {
    this.notation = notation;
  }

  /**
   * Returns where the text ends, or -1 if the double has none. The target needs room for {@link
   * Notation#MAX_LENGTH} bytes, and {@link Digits#OVERRUN} more.
   */
  public int print(long bits, byte[] target, int from) {
    double value = Double.longBitsToDouble(bits);
    if (!Double.isFinite(value) || !findDigits(Math.abs(value))) {
      return -1;
    }
    int at = from;
    if (bits < 0) {
      target[at++] = '-';
    }
    Notation.Plain plain = notation.plain();
    return exponent >= plain.leastExponent() && exponent <= plain.greatestExponent()
        ? printAroundPoint(exponent + 1, plain.minPlaces(), target, at)
        : printScientific(target, at);
  }

  private boolean findDigits(double value) {
    return switch (notation.rounding()) {
      case Notation.SHORTEST ->
          findShortest(value, value < Double.MIN_NORMAL ? 1 : SAFE_DIGITS, UNIQUE_DIGITS, false);
      case Notation.SHORTEST_FLOAT ->
          findShortest(
              value,
              value < Float.MIN_NORMAL || value > Float.MAX_VALUE ? 1 : SAFE_FLOAT_DIGITS,
              UNIQUE_FLOAT_DIGITS,
              true);
      case Notation.SIGNIFICANT, Notation.SIGNIFICANT_WITH_ZEROS ->
          findShortest(value, notation.precision(), notation.precision(), false);
      default -> take(PowersOfTen.round(value, notation.precision()), notation.precision());
    };
  }

  private boolean findShortest(double value, int least, int most, boolean asFloat) {
    for (int precision = least; ; precision++) {
      int scale = Doubles.scaleFor(value, precision);
      long rounded = PowersOfTen.round(value, scale);
      if (precision == most) {
        return rounded == TOO_MANY_DIGITS
            ? take(1, scale - Notation.MAX_DIGITS)
            : take(rounded, scale);
      }
      double back = PowersOfTen.nearest(rounded, -scale);
      if (asFloat ? (float) back == (float) value : back == value) {
        return take(rounded, scale);
      }
    }
  }

  /** Notes the digits of {@code rounded} / 10^{@code scale}, unless they are too many. */
  private boolean take(long rounded, int scale) {
    if (Long.compareUnsigned(rounded, TOO_MANY_DIGITS) >= 0) {
      return false;
    }
    // The last digit is split off, since only the rest is sure to fit in a signed long.
    long tens = (rounded >>> 1) / 5;
    count = tens == 0 ? 0 : Digits.print(tens, Digits.count(tens), digits, 0);
    digits[count++] = (byte) ('0' + rounded - 10 * tens);
    exponent = rounded == 0 ? 0 : count - 1 - scale;
    while (count > 1 && digits[count - 1] == '0') {
      count--;
    }
    // The digits past the count are printed as zeros.
    shown = notation.rounding() == Notation.SIGNIFICANT_WITH_ZEROS ? notation.precision() : count;
    return true;
  }

  /** Prints the digits with {@code before} of them before the point, and zeros as needed. */
  private int printAroundPoint(int before, int minPlaces, byte[] target, int from) {
    int at =
        before <= 0 && notation.plain().bareFraction()
            ? from
            : printDigits(Math.min(before - 1, 0), before, target, from);
    int places = Math.max(minPlaces, shown - before);
    if (places == 0) {
      return at;
    }
    target[at] = notation.point();
    return printDigits(before, before + places, target, at + 1);
  }

  /** Prints a range of the digits, which are zeros on both sides of the significant ones. */
  private int printDigits(int first, int end, byte[] target, int from) {
    int at = from;
    for (int i = first; i < end; i++) {
      target[at++] = i >= 0 && i < count ? digits[i] : (byte) '0';
    }
    return at;
  }

  private int printScientific(byte[] target, int from) {
    Notation.Scientific layout = notation.scientific();
    int at = printAroundPoint(1, layout.minPlaces(), target, from);
    target[at++] = layout.letter();
    if (exponent < 0 || layout.plus()) {
      target[at++] = (byte) (exponent < 0 ? '-' : '+');
    }
    int magnitude = Math.abs(exponent);
    return Digits.print(
        magnitude, Math.max(layout.minExponentDigits(), Digits.count(magnitude)), target, at);
  }
}
