package org.bitfold.deflate;

import java.util.Arrays;

/**
 * The symbols of RFC 1951. One alphabet holds the literals, the end of a block and the match
 * lengths. A second holds the distances.
 *
 * <p>A length or distance symbol stands for a range, and extra bits give the place in it. For
 * example, the distances 9 to 12 have symbol 6 and two extra bits, so 11 is symbol 6 and the value
 * 2.
 */
final class Alphabet {
  static final int LITERALS = 256;
  static final int END_OF_BLOCK = 256;
  static final int FIRST_LENGTH = 257;
  static final int MAIN_SYMBOLS = 286;
  static final int DISTANCE_SYMBOLS = 30;

  static final int MIN_MATCH = 3;
  static final int MAX_MATCH = 258;
  static final int MAX_CODE_LENGTH = 15;

  /** The fixed codes have two more symbols each, which no stream may use. */
  static final int UNUSED_FIXED_SYMBOLS = 2;

  private static final int LAST_LENGTH = MAIN_SYMBOLS - 1;

  // This many symbols share each number of extra bits above 0.
  private static final int LENGTH_GROUP = 4;
  private static final int DISTANCE_GROUP = 2;

  private Alphabet() {}

  /**
   * Returns a length's symbol. The top three bits of its excess over {@link #MIN_MATCH} choose the
   * symbol, and the rest are extra bits. The longest match has a symbol of its own.
   */
  static int lengthSymbol(int length) {
    int excess = length - MIN_MATCH;
    int extraBits = log2(excess | LENGTH_GROUP) - 2;
    return length == MAX_MATCH
        ? LAST_LENGTH
        : FIRST_LENGTH + LENGTH_GROUP * extraBits + (excess >>> extraBits);
  }

  static int lengthExtraBits(int symbol) {
    return symbol == LAST_LENGTH ? 0 : Math.max(0, (symbol - FIRST_LENGTH) / LENGTH_GROUP - 1);
  }

  static int lengthBase(int symbol) {
    int extraBits = lengthExtraBits(symbol);
    return symbol == LAST_LENGTH
        ? MAX_MATCH
        : MIN_MATCH + ((symbol - FIRST_LENGTH - LENGTH_GROUP * extraBits) << extraBits);
  }

  /** The top two bits of {@code distance - 1} choose the symbol, and the rest are extra bits. */
  static int distanceSymbol(int distance) {
    int extraBits = extraBitsOfDistance(distance);
    return DISTANCE_GROUP * extraBits + ((distance - 1) >>> extraBits);
  }

  static int extraBitsOfDistance(int distance) {
    return log2((distance - 1) | DISTANCE_GROUP) - 1;
  }

  static int distanceExtraBits(int symbol) {
    return Math.max(0, symbol / DISTANCE_GROUP - 1);
  }

  static int distanceBase(int symbol) {
    int extraBits = distanceExtraBits(symbol);
    return 1 + ((symbol - DISTANCE_GROUP * extraBits) << extraBits);
  }

  /** Returns the code lengths that RFC 1951 sets for a block with fixed codes. */
  static int[] fixedMainLengths() {
    int[] lengths = new int[MAIN_SYMBOLS + UNUSED_FIXED_SYMBOLS];
    Arrays.fill(lengths, 8);
    Arrays.fill(lengths, 144, 256, 9);
    Arrays.fill(lengths, 256, 280, 7);
    return lengths;
  }

  static int[] fixedDistanceLengths() {
    int[] lengths = new int[DISTANCE_SYMBOLS + UNUSED_FIXED_SYMBOLS];
    Arrays.fill(lengths, 5);
    return lengths;
  }

  private static int log2(int value) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
  }
}
