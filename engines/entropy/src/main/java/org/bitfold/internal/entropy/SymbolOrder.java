package org.bitfold.internal.entropy;

import java.util.Arrays;

/** Sorts the symbols that occur by their counts. It reuses its arrays from one sort to the next. */
public final class SymbolOrder {
  /** The bits of a count that one pass of the radix sort handles. */
  private static final int DIGIT_BITS = 6;

  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private final int[] next = new int[DIGIT_MASK + 2];
  private int[] symbols;
  private int[] sorted;

  public SymbolOrder(int alphabetSize) {
    symbols = new int[alphabetSize];
    sorted = new int[alphabetSize];
  }

  /** Returns the symbols that occur, in the order that {@link #sort} gives. */
  public static int[] descending(long[] counts) {
    SymbolOrder order = new SymbolOrder(counts.length);
    int present = order.sort(counts);
    return Arrays.copyOf(order.symbols, present);
  }

  /** Returns the symbol of a rank in the last sort. */
  public int symbol(int rank) {
    return symbols[rank];
  }

  /**
   * Ranks the most frequent symbol first, and equally frequent ones in their natural order. Returns
   * how many symbols occur.
   */
  public int sort(long[] counts) {
    int present = 0;
    long anyBits = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      // Without a branch: a symbol whose count is 0 is overwritten by the next.
      symbols[present] = symbol;
      present += Long.signum(counts[symbol]);
      anyBits |= counts[symbol];
    }

    // A radix sort has no comparisons to mispredict, and this runs for every table.
    for (int shift = 0; shift < Long.SIZE && anyBits >>> shift != 0; shift += DIGIT_BITS) {
      Arrays.fill(next, 0);
      for (int i = 0; i < present; i++) {
        next[descendingDigit(counts[symbols[i]], shift) + 1]++;
      }
      for (int digit = 1; digit < next.length; digit++) {
        next[digit] += next[digit - 1];
      }
      for (int i = 0; i < present; i++) {
        int symbol = symbols[i];
        sorted[next[descendingDigit(counts[symbol], shift)]++] = symbol;
      }
      int[] spent = symbols;
      symbols = sorted;
      sorted = spent;
    }
    return present;
  }

  /** Returns a digit of the count's complement, so that larger counts sort first. */
  private static int descendingDigit(long count, int shift) {
    return (int) (~count >> shift) & DIGIT_MASK;
  }
}
