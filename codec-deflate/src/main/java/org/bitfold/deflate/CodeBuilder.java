package org.bitfold.deflate;

import org.bitfold.internal.entropy.HuffmanLengths;

/** Makes the Huffman code lengths for one of deflate's alphabets. */
final class CodeBuilder {
  private final HuffmanLengths huffman;
  private final long[] weights;
  private final int maxLength;

  CodeBuilder(int symbols, int maxLength) {
    huffman = new HuffmanLengths(symbols);
    weights = new long[symbols];
    this.maxLength = maxLength;
  }

  /** Gives at least two symbols a code, since some readers refuse a code that is not complete. */
  void build(int[] counts, int[] lengths) {
    int used = 0;
    for (int symbol = 0; symbol < weights.length; symbol++) {
      weights[symbol] = counts[symbol];
      used += Integer.signum(counts[symbol]);
    }
    for (int symbol = 0; used < 2; symbol++) {
      if (weights[symbol] == 0) {
        weights[symbol] = 1;
        used++;
      }
    }
    System.arraycopy(huffman.of(weights, maxLength), 0, lengths, 0, weights.length);
  }
}
