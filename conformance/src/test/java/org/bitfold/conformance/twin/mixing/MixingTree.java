package org.bitfold.conformance.twin.mixing;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import org.bitfold.conformance.twin.entropy.RangeTwin;

/** A team's tree in mixing. A side is a decision's number, or the complement of a leaf's value. */
final class MixingTree {
  private final int[] thresholds = new int[255];
  private final int[][] sides = new int[255][2];
  private int decisions;

  MixingTree(RangeTwin bits) {
    boolean fitted = bits.plain(1) == 1;
    build(bits, fitted, 0, 256, 32_768);
  }

  int answer(int decision, int value) {
    return value < thresholds[decision] ? 0 : 1;
  }

  int side(int decision, int bit) {
    return sides[decision][bit];
  }

  private int build(RangeTwin bits, boolean fitted, int low, int high, int room) {
    if (high - low == 1) {
      return ~low;
    }
    int decision = decisions++;
    int threshold = (low + high) / 2;
    if (fitted) {
      int least = Math.max(low + 1, high - room);
      int most = Math.min(high - 1, low + room);
      threshold = least + bits.plain(MixingMath.bits(most - least));
      rejectIf(threshold > most, "a threshold is too high");
    }
    thresholds[decision] = threshold;
    sides[decision][0] = build(bits, fitted, low, threshold, room / 2);
    sides[decision][1] = build(bits, fitted, threshold, high, room / 2);
    return decision;
  }
}
