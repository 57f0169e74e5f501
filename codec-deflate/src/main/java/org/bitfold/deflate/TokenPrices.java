package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.DISTANCE_SYMBOLS;
import static org.bitfold.deflate.Alphabet.FIRST_LENGTH;
import static org.bitfold.deflate.Alphabet.LITERALS;
import static org.bitfold.deflate.Alphabet.MAIN_SYMBOLS;
import static org.bitfold.deflate.Alphabet.MAX_MATCH;
import static org.bitfold.deflate.Alphabet.MIN_MATCH;

import java.util.Arrays;
import org.bitfold.internal.entropy.Log2;

/**
 * What each token is likely to cost. A block's codes are made only after its tokens are chosen, so
 * a parser goes by how often each symbol was used lately.
 */
final class TokenPrices {
  /** The price of one bit. */
  static final int BIT = 16;

  /** The first guess is made from this many bytes. */
  private static final int SAMPLE = 2048;

  /** Earlier tokens count as at most this many, so that prices follow the data. */
  private static final int REMEMBERED = 1024;

  /** Divides the first guess of each length symbol's count. */
  private static final int GUESSED_MATCH_RARITY = 3;

  /** The prices by a token's fields, with their extra bits. */
  final int[] heads = new int[Token.HEADS];

  final int[] slots = new int[Token.SLOTS];

  private final int[] symbols = new int[MAIN_SYMBOLS];
  private final SymbolCounts.Counter counter = new SymbolCounts.Counter();
  private final SymbolCounts earlier = new SymbolCounts();
  private final SymbolCounts counts = new SymbolCounts();
  private int perLiteral;
  private int perByte;

  int literal(byte value) {
    return heads[Token.literal(value)];
  }

  int match(int length, int distance) {
    return heads[Token.headOfLength(length)]
        + slots[Token.slotOfSymbol(Alphabet.distanceSymbol(distance))];
  }

  /** Returns the average price of a literal. */
  int perLiteral() {
    return perLiteral;
  }

  /** Returns the average price of a byte, whether it is a literal or lies in a match. */
  int perByte() {
    return perByte;
  }

  /**
   * Resets the prices to a guess. It counts the first bytes as literals, and assumes nearly as many
   * matches, more short ones than long ones, spread evenly over the distance symbols.
   */
  void guess(byte[] bytes, int from, int to) {
    int size = Math.min(SAMPLE, to - from);
    counts.clear();
    for (int at = from; at < from + size; at++) {
      counts.main[Token.literal(bytes[at])]++;
    }
    for (int symbol = FIRST_LENGTH; symbol < MAIN_SYMBOLS; symbol++) {
      counts.main[symbol] = size / (GUESSED_MATCH_RARITY * (symbol - FIRST_LENGTH + MIN_MATCH));
    }
    int matches = sum(counts.main, FIRST_LENGTH, MAIN_SYMBOLS);
    Arrays.fill(counts.distances, matches / DISTANCE_SYMBOLS);
    counts.tokens = size + matches;
    counts.bytes = Byte.SIZE * size;
    update();
    remember();
  }

  /** Sets the prices from these tokens and those that are remembered. */
  void learn(int[] tokens, int from, int to) {
    counter.count(tokens, from, to, counts);
    counts.add(earlier);
    update();
  }

  /** Keeps the counts of the last {@link #learn}, scaled down, for the calls that follow. */
  void remember() {
    earlier.clear();
    earlier.add(counts);
    while (earlier.tokens > REMEMBERED) {
      earlier.halve();
    }
  }

  private void update() {
    int literals = sum(counts.main, 0, LITERALS);
    int matches = sum(counts.distances, 0, DISTANCE_SYMBOLS);
    int all = literals + sum(counts.main, FIRST_LENGTH, MAIN_SYMBOLS);
    long total = 0;
    for (int symbol = 0; symbol < LITERALS; symbol++) {
      heads[symbol] = price(counts.main[symbol], all, MAIN_SYMBOLS);
      total += (long) counts.main[symbol] * heads[symbol];
    }
    perLiteral = (int) ((total + Byte.SIZE * BIT) / (literals + 1));
    for (int symbol = FIRST_LENGTH; symbol < MAIN_SYMBOLS; symbol++) {
      symbols[symbol] =
          price(counts.main[symbol], all, MAIN_SYMBOLS) + BIT * Alphabet.lengthExtraBits(symbol);
      total += (long) counts.main[symbol] * symbols[symbol];
    }
    for (int length = MIN_MATCH; length <= MAX_MATCH; length++) {
      heads[Token.headOfLength(length)] = symbols[Alphabet.lengthSymbol(length)];
    }
    for (int symbol = 0; symbol < DISTANCE_SYMBOLS; symbol++) {
      int price =
          price(counts.distances[symbol], matches, DISTANCE_SYMBOLS)
              + BIT * Alphabet.distanceExtraBits(symbol);
      slots[Token.slotOfSymbol(symbol)] = price;
      total += (long) counts.distances[symbol] * price;
    }
    perByte = (int) (total / Math.max(1, counts.bytes));
  }

  /**
   * Adds one half to each symbol's count, so that an unused symbol has a finite price. The least
   * price is one bit, the shortest possible code.
   */
  private static int price(int count, int all, int alphabetSize) {
    int information = Log2.of(2 * all + alphabetSize) - Log2.of(2 * count + 1);
    return Math.max(BIT, information / (Log2.ONE / BIT));
  }

  private static int sum(int[] counts, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += counts[i];
    }
    return sum;
  }
}
