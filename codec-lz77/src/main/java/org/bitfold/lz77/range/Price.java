package org.bitfold.lz77.range;

import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.internal.entropy.Log2;

/** What the parser expects a symbol to cost, in 64ths of a bit. */
final class Price {
  static final int BIT = 64;

  /** Probabilities that differ only in so many low bits have one price. */
  private static final int IGNORED_BITS = 5;

  private static final short[] PRICES = new short[BitCoder.CERTAIN >> IGNORED_BITS];

  static {
    for (int i = 0; i < PRICES.length; i++) {
      // The price of the probability in the middle of entry i, (i + 1/2) / length.
      PRICES[i] = (short) ((Log2.of(2 * PRICES.length) - Log2.of(2 * i + 1)) / (Log2.ONE / BIT));
    }
  }

  private Price() {}

  /** Takes a probability as a fraction of {@link BitCoder#CERTAIN}. */
  static int of(int probability) {
    return PRICES[probability >> IGNORED_BITS];
  }

  static int ofBit(int bit, int probabilityOfOne) {
    return of(bit == 1 ? probabilityOfOne : BitCoder.CERTAIN - probabilityOfOne);
  }
}
