package org.bitfold.predictive;

import org.bitfold.internal.explain.Entropy;

/**
 * Measures the entropy of values modulo 2^bits. Only the top bits of a wide value are counted, and
 * the bits below them are taken to be random.
 */
final class ValueHistogram {
  /** Bounds the size of the table of counts. */
  private static final int MAX_COUNTED_BITS = 16;

  private final long[] counts;
  private final int noiseBits;
  private long total;

  ValueHistogram(int bits) {
    noiseBits = Math.max(0, bits - MAX_COUNTED_BITS);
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
