package org.bitfold.conformance.twin.mixing;

import java.util.Arrays;
import org.bitfold.conformance.twin.entropy.RangeTwin;

/** A team's weights and curves in mixing, which turn its inputs into a decision. */
final class MixingWeights {
  private static final int EXPECTATIONS = 256;

  private final int inputs;
  private final int[][] byState;
  private final int[][] byDecision;
  private final int[][] byNovelty;
  private final int[][] curves = new int[EXPECTATIONS][25];

  MixingWeights(int models) {
    inputs = models + 2;
    byState = new int[inputs][MixingHistory.STATES];
    byDecision = new int[inputs][256];
    byNovelty = new int[inputs][EXPECTATIONS];
    for (int model = 0; model < models; model++) {
      Arrays.fill(byState[model], (1 << 21) / (models + 1));
    }
    for (int[] curve : curves) {
      Arrays.setAll(curve, j -> 64 * MixingMath.squash(MixingMath.limited(256L * j - 3072)));
    }
  }

  /** Steps 1 to 5 of deciding. */
  int decide(
      RangeTwin bits,
      MixingHistory[] histories,
      int decision,
      int expectation,
      int novelty,
      int rate) {
    int[] states = new int[inputs];
    int[] strengths = new int[inputs];
    Arrays.fill(states, expectation);
    for (int model = 0; model < histories.length; model++) {
      states[model] = histories[model].state();
      strengths[model] = histories[model].strength();
    }
    strengths[inputs - 2] = expectation == 0 ? 0 : expectation % 2 == 1 ? 512 : -512;
    strengths[inputs - 1] = 256;
    int third = 8 * (expectation >> 3) + novelty;

    long sum = 0;
    for (int i = 0; i < inputs; i++) {
      int weight = byState[i][states[i]] + byDecision[i][decision] + byNovelty[i][third];
      sum += (long) strengths[i] * weight;
    }
    int z = MixingMath.limited(sum >> 20);
    int q = MixingMath.squash(z);
    int j = (z + 3072) >> 8;
    int f = (z + 3072) % 256;
    int[] curve = curves[expectation];
    int r = (curve[j] * (256 - f) + curve[j + 1] * f) >> 14;
    int bit = bits.bit((q + r + 1) >> 1);

    int nearer = f >= 128 ? j + 1 : j;
    curve[nearer] += (((1 << 22) - 1) * bit - curve[nearer]) >> 7;
    for (int i = 0; i < inputs; i++) {
      // A long, because the product passes 32 bits.
      int gain = (int) ((strengths[i] * (65_536L * bit - q) * rate + (1 << 15)) >> 16);
      byState[i][states[i]] += gain;
      byDecision[i][decision] += gain;
      byNovelty[i][third] += gain;
    }
    return bit;
  }
}
