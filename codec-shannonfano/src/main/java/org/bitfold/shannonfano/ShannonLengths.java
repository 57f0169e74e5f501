package org.bitfold.shannonfano;

import org.bitfold.internal.entropy.SymbolOrder;

/**
 * Shannon's code: a symbol of probability p takes ceil(log2(1/p)) bits.
 *
 * <p>Counts 15, 7, 6, 6, 5 of 39 give 2, 3, 3, 3, 3. Under a cap, longer codes are cut to it. If
 * the Kraft sum then passes 1, the rarest symbols below the cap are lengthened until it does not.
 */
final class ShannonLengths {
  private ShannonLengths() {}

  static int[] of(long[] counts, int maxLength) {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    int[] symbols = SymbolOrder.descending(counts);
    int[] lengths = new int[counts.length];
    // No count below 2^55 needs more bits, and the Kraft sum in these units fits a long.
    int cap = Math.min(maxLength, 55);
    long excess = -(1L << cap);
    for (int symbol : symbols) {
      int length = 1;
      while (length < cap && counts[symbol] << length < total) {
        length++;
      }
      lengths[symbol] = length;
      excess += 1L << (cap - length);
    }
    for (int rank = symbols.length - 1; excess > 0; rank--) {
      while (excess > 0 && lengths[symbols[rank]] < cap) {
        excess -= 1L << (cap - ++lengths[symbols[rank]]);
      }
    }
    return lengths;
  }
}
