package org.bitfold.predictive.predict;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * Linear prediction: a weighted sum of the last eight samples, plus a share of the error of the
 * channel before. The weights are fitted to each stretch from its autocorrelation.
 */
final class SoundFilter implements Filter {
  /** The number of samples that share one set of weights. */
  private static final int STRETCH = 1 << 12;

  private static final int ORDER = 8;

  /** Weights and shares are in fixed point, with this many bits after the point. */
  private static final int FRACTION_BITS = 11;

  /** The ridge for {@link LeastSquares#solve}, as a share of the stretch's energy. */
  private static final double RELATIVE_RIDGE = 1e-11;

  /** The share of the previous channel's error is fitted to one sample in this many. */
  private static final int SHARE_SPACING = 3;

  /** A stretch's errors, and its windowed samples. */
  static final int MEMORY = Integer.BYTES * STRETCH + Double.BYTES * (STRETCH + ORDER);

  /** A {@code long[]} cannot alias the samples, so the JIT can move its loads out of a loop. */
  private final long[] weights = new long[ORDER];

  private final double[] byLag = new double[ORDER + 1];
  private final LeastSquares fit = new LeastSquares(ORDER);

  /** Each stretch stores its weights, and the share of the previous channel's error. */
  static long maxParameterBytes(int count) {
    return (count / STRETCH + 1L) * (ORDER + 1) * Signed.MAX_BYTES;
  }

  @Override
  public void takeErrors(Plane plane, int[] errors, Sink parameters) throws IOException {
    FixedPredictor.LEFT.takeErrors(plane, 0, Math.min(plane.count(), ORDER), errors);
    int[] own = new int[Math.min(STRETCH, plane.count())];
    double[] windowed = new double[own.length + ORDER];
    for (int from = ORDER; from < plane.count(); from += STRETCH) {
      int count = Math.min(STRETCH, plane.count() - from);
      fit(plane.samples(), plane.start() + from, count, windowed);
      subtract(plane.samples(), plane.start() + from, count, own);
      int share = fitShare(own, count, errors, from);
      for (int i = 0; i < count; i++) {
        errors[from + i] = own[i] - scale((long) share * errors[from + i]);
      }
      for (long weight : weights) {
        Signed.write((int) weight, parameters);
      }
      Signed.write(share, parameters);
    }
  }

  @Override
  public void restore(Plane plane, int[] errors, Source parameters) throws CorruptDataException {
    FixedPredictor.LEFT.restore(plane, 0, Math.min(plane.count(), ORDER), errors);
    for (int from = ORDER; from < plane.count(); from += STRETCH) {
      for (int i = 0; i < ORDER; i++) {
        weights[i] = Signed.read(parameters);
      }
      add(plane, from, Math.min(plane.count(), from + STRETCH), Signed.read(parameters), errors);
    }
  }

  private void subtract(int[] samples, int from, int count, int[] own) {
    long[] weights = this.weights;
    for (int i = 0; i < count; i++) {
      int at = from + i;
      own[i] = samples[at] - predict(samples, at, samples[at - 1], weights);
    }
  }

  private void add(Plane plane, int from, int to, long share, int[] errors) {
    int[] samples = plane.samples();
    long[] weights = this.weights;
    int start = plane.start();
    int latest = samples[start + from - 1];
    for (int i = from; i < to; i++) {
      int error = samples[start + i];
      latest = error + scale(share * errors[i]) + predict(samples, start + i, latest, weights);
      samples[start + i] = latest;
      errors[i] = error;
    }
  }

  /**
   * The sum is unrolled. The latest sample is added last, so that the other terms need not wait for
   * the decoder to restore it.
   */
  private static int predict(int[] samples, int at, int latest, long[] weights) {
    return scale(
        weights[7] * samples[at - 8]
            + weights[6] * samples[at - 7]
            + weights[5] * samples[at - 6]
            + weights[4] * samples[at - 5]
            + weights[3] * samples[at - 4]
            + weights[2] * samples[at - 3]
            + weights[1] * samples[at - 2]
            + weights[0] * latest);
  }

  /** Rounds a fixed-point number to the nearest integer. */
  private static int scale(long sum) {
    return (int) ((sum + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS);
  }

  private void fit(int[] samples, int from, int count, double[] windowed) {
    // A Welch window keeps the two ends from looking like loud clicks. The array starts with
    // ORDER zeros, which the longer lags read in place of earlier samples.
    for (int i = 0; i < count; i++) {
      windowed[ORDER + i] = (i + 1.0) * (count - i) * samples[from + i];
    }

    // Three sums at once share their loads, and do not wait for each other.
    for (int lag = 0; lag <= ORDER; lag += 3) {
      double a = 0;
      double b = 0;
      double c = 0;
      for (int i = ORDER; i < ORDER + count; i++) {
        a += windowed[i] * windowed[i - lag];
        b += windowed[i] * windowed[i - lag - 1];
        c += windowed[i] * windowed[i - lag - 2];
      }
      byLag[lag] = a;
      byLag[lag + 1] = b;
      byLag[lag + 2] = c;
    }
    fit.clear();
    for (int i = 0; i < ORDER; i++) {
      for (int j = 0; j <= i; j++) {
        fit.products[i][j] = byLag[i - j];
      }
      fit.products[ORDER][i] = byLag[i + 1];
    }
    fit.solve(RELATIVE_RIDGE * byLag[0]);
    // Each rounding error is passed on, so that they cancel at the low frequencies, which are loud.
    double carried = 0;
    for (int i = 0; i < ORDER; i++) {
      carried += fit.weights[i];
      weights[i] = LeastSquares.round(carried, FRACTION_BITS);
      carried -= (double) weights[i] / (1 << FRACTION_BITS);
    }
  }

  private static int fitShare(int[] own, int count, int[] before, int from) {
    double together = 0;
    double alone = 1;
    for (int i = 0; i < count; i += SHARE_SPACING) {
      together += (double) own[i] * before[from + i];
      alone += (double) before[from + i] * before[from + i];
    }
    return LeastSquares.round(together / alone, FRACTION_BITS);
  }
}
