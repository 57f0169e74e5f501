package org.bitfold.mixing;

import static org.bitfold.internal.entropy.BitCoder.CERTAIN;

/**
 * Converts between a probability and its <i>strength</i>, the logarithm of its odds. Evidence is
 * added as strengths: 0 means even odds, and each step multiplies the odds of a 1 by 256/255. So
 * odds of 2 to 1 have the strength 178, and odds of 1 to 2 have -178.
 */
final class Logistic {
  static final int MAX_STRENGTH = 12 * 256 - 1;

  private static final char[] PROBABILITIES = new char[2 * MAX_STRENGTH + 1];

  static {
    long one = 1L << 32;
    long oddsOfZero = one;
    for (int strength = 0; strength <= MAX_STRENGTH; strength++) {
      int probability = (int) (CERTAIN * one / (one + oddsOfZero));
      PROBABILITIES[MAX_STRENGTH + strength] = (char) probability;
      PROBABILITIES[MAX_STRENGTH - strength] = (char) (CERTAIN - probability);
      oddsOfZero = oddsOfZero * 255 / 256;
    }
  }

  private Logistic() {}

  static int limit(long strength) {
    return (int) Math.max(-MAX_STRENGTH, Math.min(MAX_STRENGTH, strength));
  }

  /** Returns the probability of a 1, for a strength within the limits. */
  static int squash(int strength) {
    return PROBABILITIES[MAX_STRENGTH + strength];
  }

  /** Returns the least strength that has at least this probability, of a half or more. */
  static int stretch(int probability) {
    int strength = 0;
    while (squash(strength) < probability) {
      strength++;
    }
    return strength;
  }
}
