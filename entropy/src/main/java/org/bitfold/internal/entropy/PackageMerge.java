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
  private boolean[] isSymbol = {};
  private long[] oneList = {};
  private long[] otherList = {};

  /**
   * Sets the lengths for the leaves of a tree: its first {@code symbols} weights, two or more, in
   * rising order. The array has room for the nodes of the largest tree.
   */
  void findLengths(long[] weights, int symbols, int maxLength, int[] lengths) {
    int chosen = 2 * symbols - 2;
    // Room for any number of symbols, so that a later code allocates nothing.
    if (oneList.length < weights.length || isSymbol.length < maxLength * weights.length) {
      isSymbol = new boolean[maxLength * weights.length];
      oneList = new long[weights.length];
      otherList = new long[weights.length];
    }
    Arrays.fill(isSymbol, false);
    long[] below = oneList;
    long[] list = otherList;
    int size = 0;
    for (int depth = maxLength - 1; depth >= 0; depth--) {
      int packages = size / 2;
      size = Math.min(chosen, symbols + packages);
      for (int i = 0, symbol = 0, pair = 0; i < size; i++) {
        long packaged = pair < packages ? below[2 * pair] + below[2 * pair + 1] : Long.MAX_VALUE;
        if (symbol < symbols && weights[symbol] <= packaged) {
          list[i] = weights[symbol++];
          isSymbol[depth * chosen + i] = true;
        } else {
          list[i] = packaged;
          pair++;
        }
      }
      long[] spent = below;
      below = list;
      list = spent;
    }
    Arrays.fill(lengths, 0, symbols, 0);
    for (int depth = 0, take = chosen; take > 0; depth++) {
      int symbol = 0;
      for (int i = 0; i < take; i++) {
        if (isSymbol[depth * chosen + i]) {
          lengths[symbol++]++;
        }
      }
      take = 2 * (take - symbol);
    }
  }
}
