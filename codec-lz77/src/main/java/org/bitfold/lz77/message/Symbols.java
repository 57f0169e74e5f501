package org.bitfold.lz77.message;

/**
 * The two alphabets of a message, and the contexts that choose a code for each symbol.
 *
 * <pre>
 * main    0..255 a literal     256..319 the length of a match                        320 escape
 * place   0, 1 an earlier distance     2..35 a new distance
 *         36..63 near where the last dictionary match would go on
 *         64..319 a 256th of the dictionary                                          320 escape
 * </pre>
 *
 * <p>A place follows each length. A symbol that has no code is written as the escape and 9 bits, so
 * a code can leave out what it does not expect.
 */
final class Symbols {
  static final int BITS = 9;
  static final int MASK = (1 << BITS) - 1;
  static final int ESCAPE = 320;
  static final int COUNT = ESCAPE + 1;

  static final int FIRST_LENGTH = 256;
  static final int MIN_MATCH = 3;

  static final int LAST_DISTANCE = 0;
  static final int DISTANCE_BEFORE_LAST = 1;
  static final int FIRST_DISTANCE = 2;
  static final int FIRST_RESUME = 36;
  static final int EXACT_RESUME = 50;
  static final int FIRST_SECTION = 64;
  static final int SECTION_BITS = 8;

  static final int LAST_DISTANCE_AT_START = 1;
  static final int DISTANCE_BEFORE_LAST_AT_START = 2;

  /** Lengths have 2^2 symbols each time that they double, and distances 2^1. */
  static final int LENGTH_PRECISION = 2;

  static final int DISTANCE_PRECISION = 1;

  /** A context is the byte before, plus this if a match gave that byte. */
  static final int AFTER_MATCH = 256;

  /** A place has the context of its length, plus this. */
  static final int FOR_PLACE = 512;

  static final int CONTEXTS = 2 * FOR_PLACE;

  /** A message starts as a line in the middle of a text would. */
  static final int FIRST_CONTEXT = AFTER_MATCH + '\n';

  private Symbols() {}

  /**
   * Returns the range that a number falls in. At precision 1 the ranges are 0, 1, 2, 3, 4..5, 6..7,
   * 8..11 and so on. The number's low {@link #extraBits} pick it from its range.
   */
  static int range(int number, int precision) {
    int extra = Math.max(0, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(number) - precision);
    return (extra << precision) + (number >> extra);
  }

  static int extraBits(int range, int precision) {
    return Math.max(0, (range >> precision) - 1);
  }

  /** Returns the least number of a range. */
  static int base(int range, int precision) {
    int extra = extraBits(range, precision);
    return (range - (extra << precision)) << extra;
  }
}
