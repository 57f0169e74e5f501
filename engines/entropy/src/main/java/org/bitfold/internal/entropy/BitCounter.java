package org.bitfold.internal.entropy;

import org.bitfold.internal.explain.Entropy;

/**
 * Takes the place of a {@link RangeEncoder} in an explanation, and adds up what each step costs.
 */
public class BitCounter implements BitCoder {
  private double bits;

  public BitCounter() {}

  /** Returns the information coded so far: the sum of -log2 of each probability. */
  public final double bits() {
    return bits;
  }

  @Override
  public int code(int bit, int probabilityOfOne) {
    int probability = bit == 1 ? probabilityOfOne : CERTAIN - probabilityOfOne;
    bits += Entropy.log2((double) CERTAIN / probability);
    return bit;
  }

  @Override
  public final int divide(int pointBits) {
    bits += pointBits;
    return -1;
  }

  @Override
  public final void keep(int first, int count) {
    bits -= Entropy.log2(count);
  }
}
