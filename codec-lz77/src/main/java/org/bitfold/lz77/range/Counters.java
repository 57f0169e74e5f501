package org.bitfold.lz77.range;

import java.util.Arrays;
import org.bitfold.internal.entropy.BitCoder;

/** A table of probabilities for yes-or-no questions. Each moves 1/16 of the way to every answer. */
final class Counters {
  private static final int RATE_SHIFT = 4;

  /** A probability keeps this far from certainty, so that a surprise costs at most 8 bits. */
  private static final int MARGIN = 256;

  private final char[] probabilities;

  Counters(int contexts) {
    probabilities = new char[contexts];
  }

  void reset() {
    Arrays.fill(probabilities, (char) (BitCoder.CERTAIN / 2));
  }

  /** Returns the probability of a 1. */
  int get(int context) {
    return probabilities[context];
  }

  void learn(int context, int bit) {
    int target = MARGIN + bit * (BitCoder.CERTAIN - 2 * MARGIN);
    int probability = probabilities[context];
    probabilities[context] = (char) (probability + ((target - probability) >> RATE_SHIFT));
  }
}
