package org.bitfold.internal.matching;

import org.bitfold.internal.entropy.BitCounts;

/**
 * The symbols of a chunk, as docs/format/lz77.md gives them.
 *
 * <p>A sequence is some literals and then a match. Its token holds both lengths, so that one prefix
 * code captures how they go together:
 *
 * <pre>
 *  7                  4 3                0
 * | number of literals | match length - 2 |
 * </pre>
 *
 * <p>Its offset symbol either repeats a recent offset or describes a new one. A new offset is split
 * like this, after adding 7 so that the least offset, 1, has its leading one in bit 3:
 *
 * <pre>
 *                                    2        0
 * offset + 7 = | 1 | b plain bits   | low bits |      symbol = 8 + 8 * b + low bits
 * </pre>
 *
 * The plain bits are stored as they are. The low bits are part of the symbol because in tables and
 * samples they are far from random.
 */
final class Chunk {
  static final int MAX_SIZE = 1 << 18;
  static final int MIN_MATCH = 2;

  static final int TOKEN_HALF_BITS = 4;
  static final int TOKEN_HALF_MASK = (1 << TOKEN_HALF_BITS) - 1;

  /** In either half of a token: the rest of the length follows among the extra lengths. */
  static final int ESCAPE = TOKEN_HALF_MASK;

  /** An extra length from here on takes this byte, and three more for the excess. */
  static final int LONG_EXTRA = 255;

  static final int EXCESS_BYTES = 3;
  static final int MAX_EXTRA_BYTES = 1 + EXCESS_BYTES;

  /** Symbols 0 to 2 repeat one of the {@link RecentOffsets}. */
  static final int RECENT = 3;

  static final int FIRST_NEW_OFFSET = 8;
  static final int MAX_OFFSET_BITS = 23;
  static final int MAX_OFFSET_BYTES = (MAX_OFFSET_BITS + 7) / 8;

  static final int LOW_OFFSET_BITS = 3;
  private static final int LOW_OFFSET_VALUES = 1 << LOW_OFFSET_BITS;
  private static final int LOW_OFFSET_MASK = LOW_OFFSET_VALUES - 1;

  /** What is added to a new offset before it is split. */
  static final int OFFSET_BIAS = LOW_OFFSET_VALUES - 1;

  private Chunk() {}

  static int token(int literals, int length) {
    return (Math.min(literals, ESCAPE) << TOKEN_HALF_BITS) | Math.min(length - MIN_MATCH, ESCAPE);
  }

  /** Returns how many plain bits follow a new offset's symbol. */
  static int offsetBits(int offset) {
    return Long.SIZE - 1 - LOW_OFFSET_BITS - BitCounts.leadingZeros((long) offset + OFFSET_BIAS);
  }

  /** Returns how many plain bits follow a symbol, or -1 if it is not that of a new offset. */
  static int bitsAfterSymbol(int symbol) {
    return (symbol - FIRST_NEW_OFFSET) >> LOW_OFFSET_BITS;
  }

  /** Returns the new offset that a symbol stands for when its plain bits are all 0. */
  static int leastOffset(int symbol) {
    return (LOW_OFFSET_VALUES << bitsAfterSymbol(symbol))
        + (symbol & LOW_OFFSET_MASK)
        - OFFSET_BIAS;
  }

  static int offsetSymbol(int offset) {
    return offsetSymbol(offset, offsetBits(offset));
  }

  static int offsetSymbol(int offset, int bits) {
    return FIRST_NEW_OFFSET + LOW_OFFSET_VALUES * bits + ((offset + OFFSET_BIAS) & LOW_OFFSET_MASK);
  }

  static int offsetSymbol(int offset, int last, int second, int third) {
    return offset == last ? 0 : offset == second ? 1 : offset == third ? 2 : offsetSymbol(offset);
  }
}
