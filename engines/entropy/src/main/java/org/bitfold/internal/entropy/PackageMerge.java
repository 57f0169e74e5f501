package org.bitfold.internal.entropy;

import java.util.Arrays;

/**
 * Optimal code lengths under a cap, by Larmore and Hirschberg's package-merge.
 *
 * <p>There is a list for each depth. The deepest holds the symbols by weight. Each list above holds
 * them again, merged with the packages made by pairing off the list below. The lightest 2n-2 items
 * of the top list are the best choice, and a symbol's length is how often they contain it.
 */
final class PackageMerge {
  /** Stands after the last symbol and the last package, so that a merge takes from the other. */
  private static final long TOO_HEAVY = Long.MAX_VALUE;

  /** By depth, then by item of that list: how many of the items up to it are symbols. */
  private int[] symbolsSoFar = {};

  private long[] oneList = {};
  private long[] otherList = {};

  /**
   * Sets the lengths for the leaves of a tree: its first {@code symbols} weights, two or more, in
   * rising order. The array has room for the nodes of the largest tree.
   */
  void findLengths(long[] weights, int symbols, int maxLength, int[] lengths) {
    int chosen = 2 * symbols - 2;
    // Room for any number of symbols, so that a later code allocates nothing.
    if (oneList.length < weights.length || symbolsSoFar.length < maxLength * weights.length) {
      symbolsSoFar = new int[maxLength * weights.length];
      oneList = new long[weights.length];
      otherList = new long[weights.length];
    }
    long[] below = oneList;
    long[] list = otherList;
    int size = 0;
    for (int depth = maxLength - 1; depth >= 0; depth--) {
      int packages = size / 2;
      for (int i = 0; i < packages; i++) {
        below[i] = below[2 * i] + below[2 * i + 1];
      }
      below[packages] = TOO_HEAVY;
      size = Math.min(chosen, symbols + packages);
      merge(weights, symbols, below, list, size, depth * chosen);
      long[] spent = below;
      below = list;
      list = spent;
    }
    Arrays.fill(lengths, 0, symbols, 0);
    for (int depth = 0, take = chosen; take > 0; depth++) {
      int taken = symbolsSoFar[depth * chosen + take - 1];
      for (int symbol = 0; symbol < taken; symbol++) {
        lengths[symbol]++;
      }
      take = 2 * (take - taken);
    }
  }

  /**
   * Merges symbols and packages by weight. Their order is unpredictable, so masks replace a branch.
   */
  private void merge(long[] weights, int symbols, long[] packages, long[] list, int size, int row) {
    int symbol = 0;
    for (int i = 0; i < size; i++) {
      long weight = symbol < symbols ? weights[symbol] : TOO_HEAVY;
      long excess = packages[i - symbol] - weight;
      long packageIsLighter = Branchless.maskIfNegative(excess);
      list[i] = weight + (excess & packageIsLighter);
      symbol += 1 + (int) packageIsLighter;
      symbolsSoFar[row + i] = symbol;
    }
  }
}
