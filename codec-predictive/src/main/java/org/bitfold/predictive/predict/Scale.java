package org.bitfold.predictive.predict;

/**
 * Writes a plane's samples as {@code base + step * value}. That takes out low bits that are always
 * zero, 8-bit values stretched to 16, and a sound's offset. A step of 0 is a constant plane.
 */
public record Scale(int base, int step) {
  public static Scale of(Plane plane) {
    int first = plane.get(0);
    long step = 0;
    for (int i = 1; i < plane.count() && step != 1; i++) {
      for (long rest = Math.abs((long) plane.get(i) - first); rest != 0; ) {
        long remainder = step % rest;
        step = rest;
        rest = remainder;
      }
    }
    if (step == 0) {
      return new Scale(first, 0);
    }
    step = step > 1 << 30 ? 1 : step;
    long sum = 0;
    int seen = 0;
    for (int i = 0; i < plane.count() && !plane.isPicture(); i += 61, seen++) {
      sum += plane.get(i);
    }
    long mean = sum / Math.max(1, seen);
    return new Scale((int) (mean + Math.floorMod(first - mean, step)), (int) step);
  }

  public boolean isConstant() {
    return step == 0;
  }

  /** Replaces samples by values. */
  public void divide(Plane plane) {
    int[] samples = plane.samples();
    if (step > 1) {
      for (int i = plane.start(); i < plane.end(); i++) {
        samples[i] = (int) (((long) samples[i] - base) / step);
      }
    } else if (base != 0) {
      for (int i = plane.start(); i < plane.end(); i++) {
        samples[i] -= base;
      }
    }
  }

  /** Replaces values by samples. */
  public void multiply(Plane plane) {
    int[] samples = plane.samples();
    if (step != 1 || base != 0) {
      for (int i = plane.start(), end = plane.end(); i < end; i++) {
        samples[i] = base + step * samples[i];
      }
    }
  }
}
