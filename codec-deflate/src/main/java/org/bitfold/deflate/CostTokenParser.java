package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.MAX_MATCH;
import static org.bitfold.deflate.Alphabet.MIN_MATCH;

/**
 * Finds the cheapest tokens for a stretch, as a shortest path. It works back from the end: the cost
 * from a position on is the least sum of a token's price and the cost from where that token ends.
 *
 * <p>The prices depend on the tokens that are chosen, so each pass learns them for the next.
 */
final class CostTokenParser implements TokenParser {
  /** The most positions that one shortest path covers. */
  private static final int STRETCH = 1 << 14;

  /** The first stretch gets this many more passes, since its prices start as a guess. */
  private static final int MORE_FIRST_PASSES = 2;

  /**
   * An offer is one way to go on from a position:
   *
   * <pre>
   *  31                       9 8              0
   * | cost to the stretch's end | token length |
   * </pre>
   *
   * With the cost on top, the least offer is the cheapest and carries its own length, so finding it
   * needs no branch.
   */
  private static final int LENGTH_BITS = 9;

  private static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

  private final MatchLists lists;
  private final int passes;
  private final TokenPrices prices = new TokenPrices();
  private final int[] lengthOffers = new int[MAX_MATCH + 1];
  private boolean priced;

  /**
   * By position in the stretch, the cost from there on, shifted like an offer. These overflow, so
   * only their differences are compared.
   */
  private int[] costs = {};

  /** By position in the stretch, the length of the best token there. */
  private int[] lengths = {};

  CostTokenParser(int passes, MatchLists lists) {
    this.passes = passes;
    this.lists = lists;
  }

  @Override
  public void start(int size) {
    int stretch = Math.min(size, STRETCH);
    lists.start(size, stretch);
    if (lengths.length < stretch) {
      lengths = new int[stretch];
      costs = new int[stretch + MAX_MATCH];
    }
    priced = false;
  }

  @Override
  public int parse(byte[] bytes, int from, int end, PendingTokens tokens) {
    int size = lists.find(bytes, from, Math.min(end, from + STRETCH), end) - from;
    int passesLeft = passes;
    if (!priced) {
      prices.guess(bytes, from, end);
      priced = true;
      passesLeft += MORE_FIRST_PASSES;
    }
    int first = tokens.count;
    int covered = 0;
    for (; passesLeft > 0; passesLeft--) {
      findCosts(bytes, from, size);
      tokens.count = first;
      for (covered = 0; covered < size; covered += lengths[covered]) {
        tokens.array[tokens.count++] = bestToken(bytes[from + covered], covered);
      }
      prices.learn(tokens.array, first, tokens.count);
    }
    prices.remember();
    return from + covered;
  }

  private void findCosts(byte[] bytes, int from, int size) {
    for (int length = MIN_MATCH; length <= MAX_MATCH; length++) {
      lengthOffers[length] = (prices.heads[Token.headOfLength(length)] << LENGTH_BITS) | length;
    }
    // A match may pass the stretch's end, and saves the average price for each byte there.
    for (int past = 0; past < MAX_MATCH; past++) {
      costs[size + past] = (-past * prices.perByte()) << LENGTH_BITS;
    }
    for (int at = size - 1; at >= 0; at--) {
      findCost(bytes[from + at], at);
    }
  }

  private void findCost(byte value, int at) {
    int[] costs = this.costs;
    int[] lengthOffers = this.lengthOffers;
    // Offers are relative to the cost after a literal, which keeps them from overflowing.
    int origin = costs[at + 1];
    int best = (prices.literal(value) << LENGTH_BITS) | 1;
    int length = MIN_MATCH;
    for (int i = lists.firsts[at]; i < lists.firsts[at + 1]; i++) {
      int match = lists.matches[i];
      int shared = (prices.slots[Token.slot(match)] << LENGTH_BITS) - origin;
      for (int longest = Token.length(match); length <= longest; length++) {
        best = Math.min(best, shared + lengthOffers[length] + costs[at + length]);
      }
    }
    costs[at] = origin + (best & ~LENGTH_MASK);
    lengths[at] = best & LENGTH_MASK;
  }

  private int bestToken(byte value, int at) {
    if (lengths[at] < MIN_MATCH) {
      return Token.literal(value);
    }
    int i = lists.firsts[at];
    while (Token.length(lists.matches[i]) < lengths[at]) {
      i++;
    }
    return Token.withLength(lists.matches[i], lengths[at]);
  }

  @Override
  public long memory(int size) {
    int stretch = Math.min(size, STRETCH);
    return lists.memory(size, stretch) + Integer.BYTES * (2L * stretch + MAX_MATCH);
  }
}
