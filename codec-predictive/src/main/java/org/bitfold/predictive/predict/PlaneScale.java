package org.bitfold.predictive.predict;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * Writes a plane's samples as {@code base + step * value}. That takes out low bits that are always
 * zero, 8-bit values stretched to 16, and a sound's offset. A step of 0 is a constant plane.
 */
public record PlaneScale(int base, int step) {
  /** A larger common divisor is not used. */
  private static final int MAX_STEP = 1 << 30;

  /** The mean of a sound is estimated from one sample in this many. */
  private static final int MEAN_SPACING = 61;

  /** Returns the scale whose step is the greatest common divisor of the samples' differences. */
  public static PlaneScale of(Plane plane) {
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
      return new PlaneScale(first, 0);
    }
    step = step > MAX_STEP ? 1 : step;
    long sum = 0;
    int seen = 0;
    for (int i = 0; i < plane.count() && !plane.isPicture(); i += MEAN_SPACING, seen++) {
      sum += plane.get(i);
    }
    long mean = sum / Math.max(1, seen);
    // The base is near the mean, and a whole number of steps from every sample.
    return new PlaneScale((int) (mean + Math.floorMod(first - mean, step)), (int) step);
  }

  public static PlaneScale read(Source in) throws CorruptDataException {
    return new PlaneScale(Signed.read(in), in.readVarint("a plane's step", 0, Integer.MAX_VALUE));
  }

  public void write(Sink out) throws IOException {
    Signed.write(base, out);
    out.writeVarint(step);
  }

  public boolean isConstant() {
    return step == 0;
  }

  /** Replaces samples by values. A constant plane is not coded, so it is left as it is. */
  public void divide(Plane plane) {
    int[] samples = plane.samples();
    if (step > 1) {
      for (int i = plane.start(); i < plane.end(); i++) {
        samples[i] = (int) (((long) samples[i] - base) / step);
      }
    } else if (step == 1 && base != 0) {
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
