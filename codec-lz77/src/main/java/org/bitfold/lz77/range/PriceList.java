package org.bitfold.lz77.range;

/**
 * The prices that the parser needs for every length of every match. They change slowly, so they are
 * worked out only now and then.
 */
final class PriceList {
  /** Lengths below this have a price. */
  static final int LENGTHS = 192;

  static final int MEMORY = Integer.BYTES * (2 * RangeToken.PHASES + Nibbles.SYMBOLS) * LENGTHS;

  private static final int MATCHES_BETWEEN_UPDATES = 256;

  private final int[] newLengths = new int[RangeToken.PHASES * LENGTHS];
  private final int[] recentLengths = new int[RangeToken.PHASES * LENGTHS];
  private final int[] coarseOffsets = new int[Nibbles.SYMBOLS * LENGTHS];
  private int matchesLeft;

  void expire() {
    matchesLeft = 0;
  }

  void countMatch() {
    matchesLeft--;
  }

  void updateIfDue(TokenCoder tokens) {
    if (matchesLeft > 0) {
      return;
    }
    matchesLeft = MATCHES_BETWEEN_UPDATES;
    for (int phase = 0; phase < RangeToken.PHASES; phase++) {
      for (int length = 1; length < LENGTHS; length++) {
        recentLengths[LENGTHS * phase + length] = tokens.recentLengths.price(length - 1, phase);
        newLengths[LENGTHS * phase + length] =
            tokens.newLengths.price(Math.max(0, length - RangeToken.MIN_NEW_LENGTH), phase);
      }
    }
    for (int symbol = 0; symbol < Nibbles.SYMBOLS; symbol++) {
      for (int length = RangeToken.MIN_NEW_LENGTH; length < LENGTHS; length++) {
        coarseOffsets[LENGTHS * symbol + length] =
            tokens.offsets.coarsePrice(symbol, OffsetModel.lengthClass(length));
      }
    }
  }

  int ofRecent(int length, int phase) {
    return recentLengths[LENGTHS * phase + length];
  }

  /** Includes the part of the offset that depends on the length. */
  int ofNew(int length, int phase, int coarseSymbol) {
    return newLengths[LENGTHS * phase + length] + coarseOffsets[LENGTHS * coarseSymbol + length];
  }
}
