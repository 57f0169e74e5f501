package org.bitfold.lz77.range;

import java.io.IOException;
import org.bitfold.internal.entropy.BitCoder;

/**
 * Codes a match's <i>excess</i>: how much longer it is than the shortest of its kind. The first
 * symbol says:
 *
 * <pre>
 * 0 to 11    that is the excess
 * 12 to 14   it is 12 to 27, 28 to 43, or 44 to 59; a second symbol says which
 * 15         it is more; then come its width, its middle bits, and its lowest four
 * </pre>
 */
final class LengthModel {
  private static final int DIRECT = 12;
  private static final int ESCAPE = Nibbles.SYMBOLS - 1;
  private static final int FIRST_ESCAPED = DIRECT + Nibbles.SYMBOLS * (ESCAPE - DIRECT);

  /** Taking this off an escaped excess leaves 16 or more. */
  private static final int ESCAPE_BASE = FIRST_ESCAPED - Nibbles.SYMBOLS;

  /** An escaped excess has at most 20 bits: its leading 1, 15 middle bits and the lowest four. */
  static final int MAX_EXCESS = ESCAPE_BASE + (1 << 20) - 1;

  // A phase has a context for the first symbol, and one for the second after 12, 13 and 14.
  private static final int CONTEXTS_PER_PHASE = 1 + ESCAPE - DIRECT;
  private static final int WIDTH = CONTEXTS_PER_PHASE * RangeToken.PHASES;
  private static final int LOWEST = WIDTH + 1;
  static final int MEMORY = Nibbles.memory(LOWEST + 1);

  /** See {@link Nibbles#Nibbles}. */
  private static final int LAST_AGE = 128;

  private final Nibbles symbols = new Nibbles(LOWEST + 1, LAST_AGE);

  void reset() {
    symbols.reset();
  }

  int code(BitCoder coder, int excess, int phase) throws IOException {
    int first = symbols.code(coder, firstSymbol(excess), CONTEXTS_PER_PHASE * phase);
    if (first < DIRECT) {
      return first;
    }
    if (first < ESCAPE) {
      int second = symbols.code(coder, (excess - DIRECT) & Nibbles.MASK, ofSecond(first, phase));
      return DIRECT + Nibbles.SYMBOLS * (first - DIRECT) + second;
    }
    int rest = excess - ESCAPE_BASE;
    int width = symbols.code(coder, middleBits(rest), WIDTH);
    int top = (1 << width) | coder.codePlain(rest >> Nibbles.BITS, width);
    return ESCAPE_BASE + Nibbles.SYMBOLS * top + symbols.code(coder, rest & Nibbles.MASK, LOWEST);
  }

  int price(int excess, int phase) {
    int first = firstSymbol(excess);
    int price = symbols.price(first, CONTEXTS_PER_PHASE * phase);
    if (first < ESCAPE) {
      return first < DIRECT
          ? price
          : price + symbols.price((excess - DIRECT) & Nibbles.MASK, ofSecond(first, phase));
    }
    int rest = excess - ESCAPE_BASE;
    int width = middleBits(rest);
    return price
        + symbols.price(width, WIDTH)
        + Price.BIT * width
        + symbols.price(rest & Nibbles.MASK, LOWEST);
  }

  private static int firstSymbol(int excess) {
    return excess < DIRECT
        ? excess
        : Math.min(ESCAPE, DIRECT + (excess - DIRECT) / Nibbles.SYMBOLS);
  }

  private static int ofSecond(int first, int phase) {
    return CONTEXTS_PER_PHASE * phase + 1 + first - DIRECT;
  }

  /** Returns how many bits lie between a number's leading 1 and its lowest four. */
  private static int middleBits(int number) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(number >> Nibbles.BITS);
  }
}
