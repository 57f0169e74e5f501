package org.bitfold.predictive.predict;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * Predicts a pixel by a weighted sum of four neighbours and the error of the plane before, with
 * weights fitted to each stretch. A stretch of sharp edges gets the median predictor instead.
 */
final class PictureFilter implements Filter {
  /** The number of pixels that share one set of weights. */
  private static final int STRETCH = 1 << 15;

  /** The pixels to the left, above left and above right, and the previous plane's error. */
  private static final int INPUTS = 4;

  /** Weights are in fixed point, with this many bits after the point. */
  private static final int FRACTION_BITS = 8;

  private static final int HALF = 1 << (FRACTION_BITS - 1);

  /** The fit uses one pixel in this many. It is a prime, so that few patterns repeat with it. */
  private static final int SPACING = 53;

  // The byte that starts a stretch's parameters.
  private static final int BY_MEDIAN = 0;
  private static final int BY_WEIGHTS = 1;

  /** The running mean of the roughness is 2^3 times the mean, and forgets 1/8 at each pixel. */
  private static final int USUAL_SHIFT = 3;

  /** A pixel is an outlier if its roughness passes 16 times the mean by more than this. */
  private static final int OUTLIER_MARGIN = 32;

  private final int[] weights = new int[INPUTS];
  private final int[] inputs = new int[INPUTS + 1];
  private final LeastSquares fit = new LeastSquares(INPUTS);

  @Override
  public void takeErrors(Plane plane, int[] errors, Sink parameters) throws IOException {
    int first = Math.min(plane.count(), plane.width() + 1);
    FixedPredictor.LEFT.takeErrors(plane, 0, first, errors);
    for (int from = first; from < plane.count(); from += STRETCH) {
      int to = Math.min(plane.count(), from + STRETCH);
      fit(plane, from, to, errors);
      if (beatsMedian(plane, from, to, errors)) {
        parameters.writeByte(BY_WEIGHTS);
        for (int weight : weights) {
          Signed.write(weight, parameters);
        }
        subtract(plane, from, to, errors);
      } else {
        parameters.writeByte(BY_MEDIAN);
        FixedPredictor.MEDIAN.takeErrors(plane, from, to, errors);
      }
    }
  }

  @Override
  public void restore(Plane plane, int[] errors, Source parameters) throws CorruptDataException {
    int first = Math.min(plane.count(), plane.width() + 1);
    FixedPredictor.LEFT.restore(plane, 0, first, errors);
    for (int from = first; from < plane.count(); from += STRETCH) {
      int to = Math.min(plane.count(), from + STRETCH);
      if (parameters.readVarint("a stretch's kind", BY_MEDIAN, BY_WEIGHTS) == BY_WEIGHTS) {
        for (int i = 0; i < INPUTS; i++) {
          weights[i] = Signed.read(parameters);
        }
        add(plane, from, to, errors);
      } else {
        FixedPredictor.MEDIAN.restore(plane, from, to, errors);
      }
    }
  }

  private void subtract(Plane plane, int from, int to, int[] errors) {
    int[] samples = plane.samples();
    int start = plane.start();
    int up = start - plane.width();
    int leftWeight = weights[0];
    int cornerWeight = weights[1];
    int rightWeight = weights[2];
    int errorWeight = weights[3];
    for (int i = from; i < to; i++) {
      int above = samples[up + i];
      int sum =
          leftWeight * (samples[start + i - 1] - above)
              + cornerWeight * (samples[up + i - 1] - above)
              + rightWeight * (samples[up + i + 1] - above)
              + errorWeight * errors[i];
      errors[i] = samples[start + i] - above - ((sum + HALF) >> FRACTION_BITS);
    }
  }

  /**
   * Undoes {@link #subtract}, with the same sum in another order. Here each pixel depends on the
   * one just restored, so that one stays in a local and its term is added last.
   */
  private void add(Plane plane, int from, int to, int[] errors) {
    int[] samples = plane.samples();
    int start = plane.start();
    int up = start - plane.width();
    int leftWeight = weights[0];
    int cornerWeight = weights[1];
    int rightWeight = weights[2];
    int errorWeight = weights[3];
    int left = samples[start + from - 1];
    for (int i = from; i < to; i++) {
      int above = samples[up + i];
      int sum =
          cornerWeight * (samples[up + i - 1] - above)
              + rightWeight * (samples[up + i + 1] - above)
              + errorWeight * errors[i]
              + HALF;
      int error = samples[start + i];
      left = above + error + ((sum + leftWeight * (left - above)) >> FRACTION_BITS);
      errors[i] = error;
      samples[start + i] = left;
    }
  }

  private void fit(Plane plane, int from, int to, int[] errors) {
    fit.clear();
    long usual = 0;
    for (int at = from; at < to; at += SPACING) {
      gather(plane, at, errors);
      // One outlier, such as a hot pixel, would dominate the squares, so outliers are left out.
      long roughness = Math.abs((long) inputs[INPUTS] - inputs[0] + inputs[1]);
      long limit = OUTLIER_MARGIN + 2 * usual;
      usual += Math.min(roughness, limit) - (usual >> USUAL_SHIFT);
      if (roughness > limit) {
        continue;
      }
      // An error costs its logarithm in bits, not its square, so noisy areas get less weight.
      double importance =
          1
              / (2.0
                  + Math.abs((double) inputs[0])
                  + Math.abs((double) inputs[1])
                  + Math.abs((double) inputs[2])
                  + Math.abs((double) inputs[INPUTS]));
      for (int i = 0; i <= INPUTS; i++) {
        for (int j = 0; j <= i; j++) {
          fit.products[i][j] += importance * inputs[i] * inputs[j];
        }
      }
    }
    fit.solve(1);
    Arrays.setAll(weights, i -> LeastSquares.round(fit.weights[i], FRACTION_BITS));
  }

  private boolean beatsMedian(Plane plane, int from, int to, int[] errors) {
    int gain = 0;
    for (int at = from + SPACING / 2; at < to; at += SPACING) {
      gather(plane, at, errors);
      int sum = HALF;
      for (int i = 0; i < INPUTS; i++) {
        sum += weights[i] * inputs[i];
      }
      gain +=
          Signed.bits(inputs[INPUTS] - FixedPredictor.MEDIAN.predict(inputs[0], 0, inputs[1]))
              - Signed.bits(inputs[INPUTS] - (sum >> FRACTION_BITS));
    }
    return gain > 0;
  }

  /** Sets the inputs and the target, with pixels as differences from the one above. */
  private void gather(Plane plane, int at, int[] errors) {
    int above = plane.get(at - plane.width());
    inputs[0] = plane.get(at - 1) - above;
    inputs[1] = plane.get(at - plane.width() - 1) - above;
    inputs[2] = plane.get(at - plane.width() + 1) - above;
    inputs[3] = errors[at];
    inputs[INPUTS] = plane.get(at) - above;
  }
}
