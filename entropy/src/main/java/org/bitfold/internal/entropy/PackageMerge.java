package org.bitfold.internal.entropy;

/**
 * Optimal code lengths under a cap, by Larmore and Hirschberg's package-merge.
 *
 * <p>There is a list for each depth. The deepest holds the symbols by weight. Each list above holds
 * them again, merged with the packages made by pairing off the list below. The lightest 2n-2 items
 * of the top list are the best choice, and a symbol's length is how often they contain it.
 */
final class PackageMerge {
  private PackageMerge() {}

  /** Returns the lengths for two or more weights in rising order. */
  static int[] lengths(long[] weights, int maxLength) {
    int symbols = weights.length;
    int chosen = 2 * symbols - 2;
    boolean[] isSymbol = new boolean[maxLength * chosen];
    long[] below = new long[chosen];
    long[] list = new long[chosen];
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
    int[] lengths = new int[symbols];
    for (int depth = 0, take = chosen; take > 0; depth++) {
      int symbol = 0;
      for (int i = 0; i < take; i++) {
        if (isSymbol[depth * chosen + i]) {
          lengths[symbol++]++;
        }
      }
      take = 2 * (take - symbol);
    }
    return lengths;
  }
}
