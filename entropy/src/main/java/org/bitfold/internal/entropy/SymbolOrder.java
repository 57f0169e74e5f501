package org.bitfold.internal.entropy;

import java.util.Arrays;

/** Sorts the symbols that occur by their counts. */
public final class SymbolOrder {
  private static final int DIGIT_BITS = 6;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private SymbolOrder() {}

  /** Returns the most frequent symbol first, and equally frequent ones in their natural order. */
  public static int[] descending(long[] counts) {
    int[] symbols = new int[counts.length];
    int present = 0;
    long anyBits = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      symbols[present] = symbol;
      present += Long.signum(counts[symbol]);
      anyBits |= counts[symbol];
    }
    symbols = Arrays.copyOf(symbols, present);
    // A radix sort has no comparisons to mispredict, and this runs for every table.
    int[] sorted = new int[present];
    int[] next = new int[DIGIT_MASK + 2];
    for (int shift = 0; shift < Long.SIZE && anyBits >>> shift != 0; shift += DIGIT_BITS) {
      Arrays.fill(next, 0);
      for (int symbol : symbols) {
        next[((int) (~counts[symbol] >> shift) & DIGIT_MASK) + 1]++;
      }
      for (int digit = 1; digit < next.length; digit++) {
        next[digit] += next[digit - 1];
      }
      for (int symbol : symbols) {
        sorted[next[(int) (~counts[symbol] >> shift) & DIGIT_MASK]++] = symbol;
      }
      int[] spent = symbols;
      symbols = sorted;
      sorted = spent;
    }
    return symbols;
  }
}
