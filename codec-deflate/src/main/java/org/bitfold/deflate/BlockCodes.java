package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.DISTANCE_SYMBOLS;
import static org.bitfold.deflate.Alphabet.END_OF_BLOCK;
import static org.bitfold.deflate.Alphabet.FIRST_LENGTH;
import static org.bitfold.deflate.Alphabet.LITERALS;
import static org.bitfold.deflate.Alphabet.MAIN_SYMBOLS;
import static org.bitfold.deflate.Alphabet.MAX_MATCH;
import static org.bitfold.deflate.Alphabet.MIN_MATCH;

import org.bitfold.internal.entropy.CanonicalCode;

/**
 * The two prefix codes of a block, as tables from the fields of a {@link Token} to the bits to
 * write. An entry is:
 *
 * <pre>
 *  29       10 9           5 4          0
 * |   value   |  code bits  |  all bits  |
 * </pre>
 *
 * The value is the bits to write. "All bits" counts the code and its extra bits. For a length, the
 * value includes the extra bits. For a distance, they come from the token.
 */
final class BlockCodes {
  static final BlockCodes FIXED =
      new BlockCodes(Alphabet.fixedMainLengths(), Alphabet.fixedDistanceLengths()).build();

  private static final int COUNT_BITS = 5;
  private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;
  private static final int VALUE_SHIFT = 2 * COUNT_BITS;

  final int[] mainLengths;
  final int[] distanceLengths;
  final int[] heads = new int[Token.HEADS];
  final int[] slots = new int[Token.SLOTS];
  private final int[] codes;
  private int endOfBlock;

  BlockCodes(int[] mainLengths, int[] distanceLengths) {
    this.mainLengths = mainLengths;
    this.distanceLengths = distanceLengths;
    codes = new int[mainLengths.length];
  }

  /** Fills the tables from the code lengths as they are now. */
  BlockCodes build() {
    CanonicalCode.assign(mainLengths, codes);
    for (int symbol = 0; symbol < LITERALS; symbol++) {
      heads[symbol] = entry(codes[symbol], mainLengths[symbol], 0);
    }
    endOfBlock = codes[END_OF_BLOCK];
    for (int length = MIN_MATCH; length <= MAX_MATCH; length++) {
      int symbol = Alphabet.lengthSymbol(length);
      int value = codes[symbol] | ((length - Alphabet.lengthBase(symbol)) << mainLengths[symbol]);
      heads[Token.headOfLength(length)] =
          entry(value, mainLengths[symbol], Alphabet.lengthExtraBits(symbol));
    }
    CanonicalCode.assign(distanceLengths, codes);
    for (int symbol = 0; symbol < DISTANCE_SYMBOLS; symbol++) {
      slots[Token.slotOfSymbol(symbol)] =
          entry(codes[symbol], distanceLengths[symbol], Alphabet.distanceExtraBits(symbol));
    }
    return this;
  }

  /**
   * Returns the size in bits of the counted tokens and the end of their block. This works before
   * {@link #build}.
   */
  int bitsFor(SymbolCounts counts) {
    int bits = mainLengths[END_OF_BLOCK];
    for (int symbol = 0; symbol < LITERALS; symbol++) {
      bits += counts.main[symbol] * mainLengths[symbol];
    }
    for (int symbol = FIRST_LENGTH; symbol < MAIN_SYMBOLS; symbol++) {
      bits += counts.main[symbol] * (mainLengths[symbol] + Alphabet.lengthExtraBits(symbol));
    }
    for (int symbol = 0; symbol < DISTANCE_SYMBOLS; symbol++) {
      bits +=
          counts.distances[symbol] * (distanceLengths[symbol] + Alphabet.distanceExtraBits(symbol));
    }
    return bits;
  }

  void writeEndOfBlock(BitOutput out) {
    out.write(endOfBlock, mainLengths[END_OF_BLOCK]);
  }

  private static int entry(int value, int codeBits, int extraBits) {
    return (value << VALUE_SHIFT) | (codeBits << COUNT_BITS) | (codeBits + extraBits);
  }

  static int value(int entry) {
    return entry >>> VALUE_SHIFT;
  }

  static int codeBits(int entry) {
    return (entry >>> COUNT_BITS) & COUNT_MASK;
  }

  static int allBits(int entry) {
    return entry & COUNT_MASK;
  }
}
