package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.DISTANCE_SYMBOLS;
import static org.bitfold.deflate.Alphabet.LITERALS;
import static org.bitfold.deflate.Alphabet.MAIN_SYMBOLS;
import static org.bitfold.deflate.Alphabet.MAX_MATCH;
import static org.bitfold.deflate.Alphabet.MIN_MATCH;

import java.util.Arrays;

/** How often each symbol occurs in a run of tokens. */
final class SymbolCounts {
  /** The counts, and an allowance for the objects around them. */
  static final int MEMORY = Integer.BYTES * (MAIN_SYMBOLS + DISTANCE_SYMBOLS) + 128;

  final int[] main = new int[MAIN_SYMBOLS];
  final int[] distances = new int[DISTANCE_SYMBOLS];
  int tokens;

  /** The bytes that the tokens stand for. */
  int bytes;

  /** Counts by the fields of a token, and then sums those into symbols. */
  static final class Counter {
    private final int[] heads = new int[Token.HEADS];
    private final int[] slots = new int[Token.SLOTS];

    void count(int[] tokens, int from, int to, SymbolCounts counts) {
      countFields(tokens, from, to, heads, slots);
      counts.clear();
      counts.tokens = to - from;
      counts.bytes = slots[0];
      System.arraycopy(heads, 0, counts.main, 0, LITERALS);
      System.arraycopy(slots, Token.slotOfSymbol(0), counts.distances, 0, DISTANCE_SYMBOLS);
      for (int length = MIN_MATCH; length <= MAX_MATCH; length++) {
        int count = heads[Token.headOfLength(length)];
        counts.main[Alphabet.lengthSymbol(length)] += count;
        counts.bytes += count * length;
      }
    }

    private static void countFields(int[] tokens, int from, int to, int[] heads, int[] slots) {
      Arrays.fill(heads, 0);
      Arrays.fill(slots, 0);
      for (int i = from; i < to; i++) {
        heads[Token.head(tokens[i])]++;
        slots[Token.slot(tokens[i])]++;
      }
    }
  }

  void clear() {
    Arrays.fill(main, 0);
    Arrays.fill(distances, 0);
    tokens = 0;
    bytes = 0;
  }

  void add(SymbolCounts other) {
    add(main, other.main);
    add(distances, other.distances);
    tokens += other.tokens;
    bytes += other.bytes;
  }

  private static void add(int[] sums, int[] counts) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += counts[i];
    }
  }

  /** Halves every count, so that what is added next weighs more. */
  void halve() {
    halve(main);
    halve(distances);
    tokens /= 2;
    bytes /= 2;
  }

  private static void halve(int[] counts) {
    for (int i = 0; i < counts.length; i++) {
      counts[i] >>= 1;
    }
  }
}
