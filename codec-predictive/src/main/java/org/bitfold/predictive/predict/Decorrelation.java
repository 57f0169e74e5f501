package org.bitfold.predictive.predict;

import java.util.List;

/**
 * Subtracts from a plane an earlier one that resembles it. In a picture that is the reversible
 * colour transform, red minus green and blue minus green. In a sound it is the difference of two
 * channels.
 */
public final class Decorrelation {
  /** About this many samples decide whether subtracting pays. */
  private static final int PROBES = 2039;

  private Decorrelation() {}

  /** Returns the plane that may be subtracted from the one at an index, which must not be 0. */
  public static Plane partner(List<Plane> planes, int index) {
    return planes.get(planes.get(index).isPicture() ? 0 : index - 1);
  }

  /**
   * Returns whether the difference of the planes is smoother than the plane, judged by a sample.
   */
  public static boolean pays(Plane plane, Plane partner) {
    long gain = 0;
    for (int i = 2; i < plane.count(); i += 1 + plane.count() / PROBES) {
      int own = change(plane, i);
      gain += Signed.bits(own) - Signed.bits(own - change(partner, i));
    }
    return gain > 0;
  }

  /** Returns the first difference in a picture, and the second difference in a sound. */
  private static int change(Plane plane, int i) {
    int slope = plane.get(i) - plane.get(i - 1);
    return plane.isPicture() ? slope : slope - plane.get(i - 1) + plane.get(i - 2);
  }

  /** Adds the partner times a sign: -1 to transform, 1 to undo it. */
  public static void add(Plane plane, Plane partner, int sign) {
    int[] samples = plane.samples();
    int distance = partner.start() - plane.start();
    for (int i = plane.start(), end = plane.end(); i < end; i++) {
      samples[i] += sign * samples[i + distance];
    }
  }
}
