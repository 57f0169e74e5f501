package org.bitfold.internal.matching;

import org.bitfold.internal.entropy.Log2;

/** The estimated cost of each symbol, from how often the recently chosen sequences used it. */
final class Prices {
  /** The price of one bit. */
  static final int BIT = 16;

  private static final int SYMBOLS = 256;

  /** Four tables of prices, and four of counts. */
  static final int MEMORY = 8 * SYMBOLS * Integer.BYTES;

  /** What one occurrence adds to a count. Being above 1, it lets a guess count as a fraction. */
  private static final int WEIGHT = 16;

  /** Is added to every count, so that an unused symbol has a finite price. */
  private static final int PRIOR = 2;

  /** Each update takes a quarter off the counts, so that prices follow the data. */
  private static final int DECAY_SHIFT = 2;

  /** The cap on a symbol's price. {@link CostParser} relies on it to bound a path's total. */
  private static final int MAX_PRICE = 13 * BIT;

  /** The assumed price of the extra length that follows an escaped number of literals. */
  private static final int EXTRA_RUN_PRICE = 4 * BIT;

  /** The tokens that share one number of literals. */
  private static final int TOKENS_PER_RUN = 1 << Chunk.TOKEN_HALF_BITS;

  // The counts of the first guess. The offset symbols from the limit on, which stand for about
  // 4 MiB and more, get none. Extra lengths and tokens get less, the longer they are.
  private static final int GUESSED_REPEATS = 8 * WEIGHT;
  private static final int GUESSED_OFFSET_LIMIT = 160;
  private static final int GUESSED_EXTRAS = 16 * WEIGHT;
  private static final int GUESSED_TOKENS = 64 * WEIGHT;

  final int[] literal = new int[SYMBOLS];
  final int[] offset = new int[SYMBOLS];
  final int[] extra = new int[SYMBOLS];

  /** A token's price once its number of literals is paid for. */
  final int[] token = new int[SYMBOLS];

  /** The price of a token's number of literals, which a parse pays as the literals go by. */
  final int[] run = new int[Chunk.ESCAPE + 1];

  private final int[] literalCounts = new int[SYMBOLS];
  private final int[] offsetCounts = new int[SYMBOLS];
  private final int[] extraCounts = new int[SYMBOLS];
  private final int[] tokenCounts = new int[SYMBOLS];

  /**
   * Starts from a guess: literals occur as in these bytes, and short lengths are more common than
   * long ones.
   */
  void guess(byte[] bytes, int from, int to) {
    for (int i = 0; i < SYMBOLS; i++) {
      literalCounts[i] = 0;
      offsetCounts[i] = i < Chunk.RECENT ? GUESSED_REPEATS : i < GUESSED_OFFSET_LIMIT ? WEIGHT : 0;
      extraCounts[i] = GUESSED_EXTRAS / (i + 4);
      int literals = i >> Chunk.TOKEN_HALF_BITS;
      int length = Chunk.MIN_MATCH + (i & Chunk.TOKEN_HALF_MASK);
      tokenCounts[i] = GUESSED_TOKENS / ((1 + literals) * length);
    }
    for (int at = from; at < to; at++) {
      literalCounts[bytes[at] & 0xFF]++;
    }
    update();
  }

  void countLiterals(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      literalCounts[bytes[at] & 0xFF] += WEIGHT;
    }
  }

  void countMatch(int literals, int length, int offsetSymbol) {
    tokenCounts[Chunk.token(literals, length)] += WEIGHT;
    offsetCounts[offsetSymbol] += WEIGHT;
    if (length - Chunk.MIN_MATCH >= Chunk.ESCAPE) {
      extraCounts[Math.min(length - Chunk.MIN_MATCH - Chunk.ESCAPE, Chunk.LONG_EXTRA)] += WEIGHT;
    }
  }

  /** Returns what a match's length costs after a number of literals. */
  int ofLength(int literals, int length) {
    int excess = length - Chunk.MIN_MATCH - Chunk.ESCAPE;
    return token[Chunk.token(literals, length)]
        + (excess < 0 ? 0 : extra[Math.min(excess, Chunk.LONG_EXTRA)]);
  }

  /** Sets the prices from the counts, and lets the counts fade. */
  void update() {
    int total = sum(tokenCounts, 0, SYMBOLS) + PRIOR * SYMBOLS;
    for (int literals = 0; literals <= Chunk.ESCAPE; literals++) {
      int first = TOKENS_PER_RUN * literals;
      int count = sum(tokenCounts, first, first + TOKENS_PER_RUN);
      run[literals] = price(count + PRIOR * TOKENS_PER_RUN, total);
    }
    update(literalCounts, literal);
    update(offsetCounts, offset);
    update(extraCounts, extra);
    update(tokenCounts, token);
    for (int i = 0; i < SYMBOLS; i++) {
      token[i] -= run[i >> Chunk.TOKEN_HALF_BITS];
      offset[i] += BIT * Math.max(0, Chunk.bitsAfterSymbol(i));
    }
    run[Chunk.ESCAPE] += EXTRA_RUN_PRICE;
  }

  private static void update(int[] counts, int[] prices) {
    int total = sum(counts, 0, SYMBOLS) + PRIOR * SYMBOLS;
    for (int i = 0; i < SYMBOLS; i++) {
      prices[i] = Math.max(BIT, price(counts[i] + PRIOR, total));
      counts[i] -= counts[i] >> DECAY_SHIFT;
    }
  }

  /** A loop, because a stream would leave garbage for every piece. */
  private static int sum(int[] counts, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += counts[i];
    }
    return sum;
  }

  private static int price(int count, int total) {
    return Math.min(MAX_PRICE, (Log2.of(total) - Log2.of(count)) / (Log2.ONE / BIT));
  }
}
