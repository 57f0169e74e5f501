package org.bitfold.internal.matching;

import org.bitfold.internal.entropy.Log2;

/** What each symbol would cost, in sixteenths of a bit, judged by the sequences chosen lately. */
final class Prices {
  static final int BIT = 16;

  private static final int SYMBOLS = 256;

  /** Four tables of prices, and four of counts. */
  static final int MEMORY = 8 * SYMBOLS * Integer.BYTES;

  /** What one occurrence adds to a count. The prior is in the same unit, and so can be weak. */
  private static final int WEIGHT = 16;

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

  /** Starts from a guess: literals like the first bytes, and short lengths more than long ones. */
  void guess(byte[] bytes, int from, int to) {
    for (int i = 0; i < SYMBOLS; i++) {
      literalCounts[i] = 0;
      offsetCounts[i] = i < Chunk.RECENT ? 8 * WEIGHT : i < 160 ? WEIGHT : 0;
      extraCounts[i] = 16 * WEIGHT / (i + 4);
      tokenCounts[i] = 64 * WEIGHT / ((1 + (i >> 4)) * (2 + (i & 15)));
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
    int total = sum(tokenCounts, 0, SYMBOLS) + 2 * SYMBOLS;
    for (int literals = 0; literals <= Chunk.ESCAPE; literals++) {
      run[literals] = price(sum(tokenCounts, 16 * literals, 16 * literals + 16) + 2 * 16, total);
    }
    update(literalCounts, literal);
    update(offsetCounts, offset);
    update(extraCounts, extra);
    update(tokenCounts, token);
    for (int i = 0; i < SYMBOLS; i++) {
      token[i] -= run[i >> 4];
      offset[i] += BIT * Math.max(0, i / 8 - 1);
    }
    // The escape also needs an extra length.
    run[Chunk.ESCAPE] += 4 * BIT;
  }

  private static void update(int[] counts, int[] prices) {
    int total = sum(counts, 0, SYMBOLS) + 2 * SYMBOLS;
    for (int i = 0; i < SYMBOLS; i++) {
      prices[i] = Math.max(BIT, price(counts[i] + 2, total));
      counts[i] -= counts[i] >> 2;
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
    return Math.min(13 * BIT, (Log2.of(total) - Log2.of(count)) / (Log2.ONE / BIT));
  }
}
