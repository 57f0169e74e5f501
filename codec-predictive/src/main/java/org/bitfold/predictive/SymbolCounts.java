package org.bitfold.predictive;

import org.bitfold.internal.text.Entropy;

/** Counts values of any width, modulo 2^bits. Past 16 bits, the low bits count as noise. */
final class SymbolCounts {
  private final long[] counts;
  private final int noiseBits;
  private long total;

  SymbolCounts(int bits) {
    noiseBits = Math.max(0, bits - 16);
    counts = new long[1 << (bits - noiseBits)];
  }

  void add(int value) {
    counts[(value >> noiseBits) & (counts.length - 1)]++;
    total++;
  }

  double bits() {
    return Entropy.totalBits(counts) + (double) noiseBits * total;
  }
}
