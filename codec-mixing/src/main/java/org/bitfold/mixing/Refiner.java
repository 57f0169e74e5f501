package org.bitfold.mixing;

import org.bitfold.internal.entropy.BitCoder;

/**
 * Corrects the mixed probability by how such predictions turned out before. If bits that were given
 * 90% in some situation came true 97% of the time, then 90% is raised there. This is known as
 * secondary symbol estimation (SSE).
 *
 * <p>Each situation has a curve of 25 points from strength to probability. A strength is read off
 * between two points, and the nearer of them learns the bit.
 */
final class Refiner {
  private static final int STEP_BITS = 8;
  private static final int STEP = 1 << STEP_BITS;
  private static final int MIDDLE = Logistic.MAX_STRENGTH + 1;
  private static final int POINTS = 2 * MIDDLE / STEP + 1;

  /** A point has this many more bits than a probability, so that small changes add up. */
  private static final int FINE_BITS = 6;

  private static final int TOP = (BitCoder.CERTAIN << FINE_BITS) - 1;

  /** A point moves 2^-7 of the way to each bit. */
  private static final int RATE_SHIFT = 7;

  private final int[] points;
  private int nearest;

  Refiner(int situations) {
    points = new int[situations * POINTS];
    for (int i = 0; i < points.length; i++) {
      points[i] =
          i < POINTS
              ? Logistic.squash(Logistic.limit((long) i * STEP - MIDDLE)) << FINE_BITS
              : points[i - POINTS];
    }
  }

  static int memory(int situations) {
    return Integer.BYTES * situations * POINTS;
  }

  /** Returns the probability of a 1, which may be 0. */
  int refine(int strength, int situation) {
    int below = situation * POINTS + ((strength + MIDDLE) >> STEP_BITS);
    int part = strength & (STEP - 1);
    nearest = below + (part >> (STEP_BITS - 1));
    return (points[below] * (STEP - part) + points[below + 1] * part) >> (STEP_BITS + FINE_BITS);
  }

  void learn(int bit) {
    // -bit is all ones or zero, so the target is TOP or 0.
    points[nearest] += ((TOP & -bit) - points[nearest]) >> RATE_SHIFT;
  }
}
