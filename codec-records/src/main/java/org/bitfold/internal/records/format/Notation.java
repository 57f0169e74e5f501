package org.bitfold.internal.records.format;

/**
 * How doubles are printed. C's {@code %.3e} is 4 significant digits, no plain range, and at least 3
 * places. Python prints the shortest digits, plainly from exponent -4 to 15.
 *
 * @param rounding which digits a double gets: {@link #SHORTEST} and so on
 * @param precision the count of digits, for the roundings from {@link #SIGNIFICANT} on
 * @param plain the numbers that are printed without an exponent
 * @param scientific how the others are printed
 */
public record Notation(
    int rounding, int precision, byte point, Plain plain, Scientific scientific) {
  /** The fewest digits that give the double back. */
  public static final int SHORTEST = 0;

  /** The fewest digits that give back the 32-bit float nearest to the double. */
  public static final int SHORTEST_FLOAT = 1;

  public static final int SIGNIFICANT = 2;

  /** So many significant digits, even if they end in zeros. */
  public static final int SIGNIFICANT_WITH_ZEROS = 3;

  /** So many digits after the point. */
  public static final int PLACES = 4;

  /** The most significant digits, which are as many as always fit in an unsigned long. */
  public static final int MAX_DIGITS = 19;

  /** The most places, and the greatest magnitude of an exponent that is printed plainly. */
  public static final int MAX_PLACES = 30;

  public static final int MAX_EXPONENT_DIGITS = 3;

  /** The longest text is plain: a sign, the integer digits, a point, and the places. */
  public static final int MAX_LENGTH = 1 + (MAX_PLACES + 1) + 1 + MAX_PLACES;

  /**
   * Numbers whose first digit has an exponent in a range. They get at least so many places.
   *
   * @param bareFraction whether one half is {@code .5}, and not {@code 0.5}
   */
  public record Plain(
      int leastExponent, int greatestExponent, int minPlaces, boolean bareFraction) {}

  /**
   * The layout of {@code 1.50e+07}, which has two places, the letter e, a plus and two digits.
   *
   * @param plus whether an exponent that is not negative has a sign
   */
  public record Scientific(int minPlaces, byte letter, boolean plus, int minExponentDigits) {}
}
