package org.bitfold.conformance.twin.entropy;

import java.util.Arrays;

/** The probabilities of a {@code BitModel}, one of the coders for plugins. */
final class BitModelTwin {
  private final int[] probabilities;
  private final int[] divisors;

  BitModelTwin(int contexts) {
    probabilities = new int[contexts];
    divisors = new int[contexts];
    Arrays.fill(probabilities, 32_768);
    Arrays.fill(divisors, 2);
  }

  int decode(RangeTwin bits, int context) {
    int p = probabilities[context];
    int d = divisors[context];
    int bit = bits.bit(p);
    probabilities[context] = bit == 1 ? p + (65_536 - p) / d : p - p / d;
    divisors[context] = Math.min(64, d + 1);
    return bit;
  }
}
