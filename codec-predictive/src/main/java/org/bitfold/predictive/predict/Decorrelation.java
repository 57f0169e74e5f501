package org.bitfold.predictive.predict;

import java.util.List;

/**
 * Takes from a plane what it shares with an earlier one. In a picture that is the reversible colour
 * transform, red and blue less green; in a sound it is the difference of two channels.
 */
public final class Decorrelation {
  private Decorrelation() {}

  /** Returns the plane that the one at an index, which is not 0, may have subtracted. */
  public static Plane partner(List<Plane> planes, int index) {
    return planes.get(planes.get(index).isPicture() ? 0 : index - 1);
  }

  /** Returns whether the difference changes less, at some places, than the plane itself. */
  public static boolean pays(Plane plane, Plane partner) {
    long gain = 0;
    for (int i = 2; i < plane.count(); i += 1 + plane.count() / 2039) {
      int own = change(plane, i);
      gain += Zigzag.bits(own) - Zigzag.bits(own - change(partner, i));
    }
    return gain > 0;
  }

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
