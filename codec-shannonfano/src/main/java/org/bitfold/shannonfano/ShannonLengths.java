package org.bitfold.shannonfano;

import java.util.Arrays;
import org.bitfold.internal.entropy.CodeLengths;
import org.bitfold.internal.entropy.SymbolOrder;

/**
 * Shannon's code: a symbol of probability p takes ceil(log2(1/p)) bits.
 *
 * <p>Counts 15, 7, 6, 6, 5 of 39 give 2, 3, 3, 3, 3. Under a cap, longer codes are cut to it. If
 * the Kraft sum then passes 1, the rarest symbols below the cap are lengthened until it does not.
 */
final class ShannonLengths implements CodeLengths {
  private final SymbolOrder order;
  private final int[] lengths;

  ShannonLengths(int alphabetSize) {
    order = new SymbolOrder(alphabetSize);
    lengths = new int[alphabetSize];
  }

  @Override
  public int[] of(long[] counts, int maxLength) {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    int present = order.sort(counts);
    Arrays.fill(lengths, 0);
    // No count below 2^55 needs more bits, and the Kraft sum in these units fits a long.
    int cap = Math.min(maxLength, 55);
    long excess = -(1L << cap);
    for (int rank = 0; rank < present; rank++) {
      int symbol = order.symbol(rank);
      int length = 1;
      while (length < cap && counts[symbol] << length < total) {
        length++;
      }
      lengths[symbol] = length;
      excess += 1L << (cap - length);
    }
    for (int rank = present - 1; excess > 0; rank--) {
      int symbol = order.symbol(rank);
      while (excess > 0 && lengths[symbol] < cap) {
        excess -= 1L << (cap - ++lengths[symbol]);
      }
    }
    return lengths;
  }
}
