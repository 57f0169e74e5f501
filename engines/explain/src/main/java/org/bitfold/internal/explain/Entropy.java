package org.bitfold.internal.explain;

import java.util.Arrays;

/** Shannon's entropy, for the figures that are shown to people. */
public final class Entropy {
  private Entropy() {}

  public static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }

  /** Returns the bits that symbols with these counts take in all. No term is negative. */
  public static double totalBits(long[] counts) {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    double bits = 0;
    for (long count : counts) {
      bits += count == 0 ? 0 : count * log2((double) total / count);
    }
    return bits;
  }

  /** Returns the bits a symbol, and 0 for no symbols. */
  public static double perSymbol(long[] counts) {
    return totalBits(counts) / Math.max(1, Arrays.stream(counts).sum());
  }
}
