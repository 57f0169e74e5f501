package org.bitfold.predictive.predict;

import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * The fixed formulas that predict a sample from its neighbours to the left, above, and above left.
 *
 * <p>With left 10, above 20 and corner 12 they give 10, 20, 15, 20 (the neighbour nearest to 10 +
 * 20 - 12) and 18 (the median of left, above and 10 + 20 - 12, as in JPEG-LS).
 */
public enum FixedPredictor implements Filter {
  LEFT,
  UP,
  AVERAGE,
  PAETH,
  MEDIAN;

  public int predict(int left, int above, int corner) {
    // Comparisons, unlike a switch on an enum, are moved out of a loop by the JIT.
    if (this == MEDIAN) {
      return median(left, above, corner);
    }
    if (this == PAETH) {
      return paeth(left, above, corner);
    }
    return this == LEFT ? left : this == UP ? above : (left + above) >> 1;
  }

  /**
   * Predicts the sample at index {@code i} of the array. A sample that has no neighbour above left
   * is predicted from the left.
   */
  public int predict(int[] planes, int start, int i, int width) {
    if (width == 0 || i - start <= width) {
      return i == start ? 0 : planes[i - 1];
    }
    return predict(planes[i - 1], planes[i - width], planes[i - width - 1]);
  }

  @Override
  public void takeErrors(Plane plane, int[] errors, Sink parameters) {
    takeErrors(plane, 0, plane.count(), errors);
  }

  @Override
  public void restore(Plane plane, int[] errors, Source parameters) {
    restore(plane, 0, plane.count(), errors);
  }

  void takeErrors(Plane plane, int from, int to, int[] errors) {
    int[] samples = plane.samples();
    int start = plane.start();
    int up = start - plane.width();
    int inner = firstWithCorner(plane, from, to);
    for (int i = from; i < inner; i++) {
      errors[i] = samples[start + i] - (i == 0 ? 0 : samples[start + i - 1]);
    }
    for (int i = inner; i < to; i++) {
      errors[i] =
          samples[start + i]
              - predict(samples[start + i - 1], samples[up + i], samples[up + i - 1]);
    }
  }

  void restore(Plane plane, int from, int to, int[] errors) {
    int[] samples = plane.samples();
    int start = plane.start();
    int up = start - plane.width();
    int inner = firstWithCorner(plane, from, to);
    System.arraycopy(samples, start + from, errors, from, to - from);
    int left = from == 0 ? 0 : samples[start + from - 1];
    for (int i = from; i < inner; i++) {
      left += errors[i];
      samples[start + i] = left;
    }
    for (int i = inner; i < to; i++) {
      left = errors[i] + predict(left, samples[up + i], samples[up + i - 1]);
      samples[start + i] = left;
    }
  }

  private static int firstWithCorner(Plane plane, int from, int to) {
    return plane.isPicture() ? Math.max(from, Math.min(to, plane.width() + 1)) : to;
  }

  private static int median(int left, int above, int corner) {
    return Math.max(Math.min(left, above), Math.min(Math.max(left, above), left + above - corner));
  }

  private static int paeth(int left, int above, int corner) {
    int fromLeft = Math.abs(above - corner);
    int fromAbove = Math.abs(left - corner);
    int fromCorner = Math.abs(left + above - 2 * corner);
    return fromLeft <= fromAbove && fromLeft <= fromCorner
        ? left
        : fromAbove <= fromCorner ? above : corner;
  }
}
