package org.bitfold.internal.matching;

/**
 * The symbols of a chunk, as docs/format.md gives them.
 *
 * <p>A sequence is some literals and then a match. Its token has the number of literals in the high
 * four bits and the match's length in the low four, so that one code covers how they go together.
 * Its offset symbol names a recent offset, or gives a new one's size and lowest three bits: in
 * tables and samples, those bits are far from random.
 */
final class Chunk {
  static final int MAX_SIZE = 1 << 18;
  static final int MIN_MATCH = 2;

  /** In either half of a token: the rest of the length follows among the extra lengths. */
  static final int ESCAPE = 15;

  /** An extra length from here on takes this byte, and three more for the excess. */
  static final int LONG_EXTRA = 255;

  /** Symbols 0 to 2 repeat the offsets of the last three sequences, which start as 1. */
  static final int RECENT = 3;

  static final int FIRST_NEW_OFFSET = 8;
  static final int MAX_OFFSET_BITS = 23;
  static final int MAX_OFFSET_BYTES = (MAX_OFFSET_BITS + 7) / 8;

  private Chunk() {}

  static int token(int literals, int length) {
    return (Math.min(literals, ESCAPE) << 4) | Math.min(length - MIN_MATCH, ESCAPE);
  }

  /** Returns how many plain bits follow a new offset's symbol. */
  static int offsetBits(int offset) {
    return 28 - Integer.numberOfLeadingZeros(offset + 7);
  }

  static int offsetSymbol(int offset) {
    return offsetSymbol(offset, offsetBits(offset));
  }

  static int offsetSymbol(int offset, int bits) {
    return FIRST_NEW_OFFSET + 8 * bits + ((offset + 7) & 7);
  }

  static int offsetSymbol(int offset, int last, int second, int third) {
    return offset == last ? 0 : offset == second ? 1 : offset == third ? 2 : offsetSymbol(offset);
  }
}
