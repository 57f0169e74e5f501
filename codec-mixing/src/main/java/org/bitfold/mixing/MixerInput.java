package org.bitfold.mixing;

import java.util.Arrays;

/**
 * One input of the mixer: a strength, and the weights that say how far to trust it.
 *
 * <p>The mix is the sum of each input's strength times its weight. After the bit, each weight moves
 * by its strength times the error of the mix. So an input that predicted the right bit gains
 * weight, and most when the mix was most wrong.
 *
 * <p>The weight is itself the sum of three, which all learn alike. One is chosen by the input's own
 * state, one by the decision, and one by the circumstances: how good the match is, and how many
 * contexts are new.
 */
final class MixerInput {
  /** A weight of 1 is 2 to this power. */
  static final int WEIGHT_BITS = 20;

  private static final int STATES = 256;
  private static final int DECISIONS = 256;
  private static final int CIRCUMSTANCES = 256;
  static final int MEMORY = Integer.BYTES * (STATES + DECISIONS + CIRCUMSTANCES) + 128;

  /** Scales strength times error down to a change of weight. */
  private static final int LEARNING_SHIFT = 16;

  private final int[] weights = new int[STATES + DECISIONS + CIRCUMSTANCES];
  private int state;
  private int strength;
  private int weight;

  MixerInput(int firstWeight) {
    Arrays.fill(weights, 0, STATES, firstWeight);
  }

  /** Sets the input's prediction for the next bit, and returns it times its weight. */
  long weigh(int newStrength, int newState, int decision, int circumstance) {
    state = newState;
    strength = newStrength;
    weight =
        weights[state] + weights[STATES + decision] + weights[STATES + DECISIONS + circumstance];
    return (long) strength * weight;
  }

  /** Updates the weights. The error is that of the mix, already multiplied by the learning rate. */
  void learn(int error, int decision, int circumstance) {
    int change = (int) (((long) strength * error + (1 << (LEARNING_SHIFT - 1))) >> LEARNING_SHIFT);
    weights[state] += change;
    weights[STATES + decision] += change;
    weights[STATES + DECISIONS + circumstance] += change;
  }

  int state() {
    return state;
  }

  int strength() {
    return strength;
  }

  int weight() {
    return weight;
  }
}
