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
  private static final int STRETCH = 1 << 15;
  private static final int INPUTS = 4;
  private static final int FRACTION_BITS = 8;
  private static final int HALF = 1 << (FRACTION_BITS - 1);

  /** The fit looks at one pixel in this many; a prime falls in step with few patterns. */
  private static final int SPACING = 53;

  private final int[] weights = new int[INPUTS];
  private final int[] inputs = new int[INPUTS + 1];
  private final LeastSquares fit = new LeastSquares(INPUTS);

  @Override
  public void takeErrors(Plane plane, int[] errors, Sink parameters) throws IOException {
    int first = Math.min(plane.count(), plane.width() + 1);
    Predictor.LEFT.takeErrors(plane, 0, first, errors);
    for (int from = first; from < plane.count(); from += STRETCH) {
      int to = Math.min(plane.count(), from + STRETCH);
      fit(plane, from, to, errors);
      if (beatsMedian(plane, from, to, errors)) {
        parameters.writeByte(1);
        for (int weight : weights) {
          Zigzag.write(weight, parameters);
        }
        subtract(plane, from, to, errors);
      } else {
        parameters.writeByte(0);
        Predictor.MEDIAN.takeErrors(plane, from, to, errors);
      }
    }
  }

  @Override
  public void restore(Plane plane, int[] errors, Source parameters) throws CorruptDataException {
    int first = Math.min(plane.count(), plane.width() + 1);
    Predictor.LEFT.restore(plane, 0, first, errors);
    for (int from = first; from < plane.count(); from += STRETCH) {
      int to = Math.min(plane.count(), from + STRETCH);
      if (parameters.readVarint("a stretch's kind", 0, 1) == 1) {
        for (int i = 0; i < INPUTS; i++) {
          weights[i] = Zigzag.read(parameters);
        }
        add(plane, from, to, errors);
      } else {
        Predictor.MEDIAN.restore(plane, from, to, errors);
      }
    }
  }

  private void subtract(Plane plane, int from, int to, int[] errors) {
    int[] samples = plane.samples();
    int start = plane.start();
    int up = start - plane.width();
    int a = weights[0];
    int b = weights[1];
    int c = weights[2];
    int d = weights[3];
    for (int i = from; i < to; i++) {
      int above = samples[up + i];
      int sum =
          a * (samples[start + i - 1] - above)
              + b * (samples[up + i - 1] - above)
              + c * (samples[up + i + 1] - above)
              + d * errors[i];
      errors[i] = samples[start + i] - above - ((sum + HALF) >> FRACTION_BITS);
    }
  }

  private void add(Plane plane, int from, int to, int[] errors) {
    int[] samples = plane.samples();
    int start = plane.start();
    int up = start - plane.width();
    int a = weights[0];
    int b = weights[1];
    int c = weights[2];
    int d = weights[3];
    int left = samples[start + from - 1];
    for (int i = from; i < to; i++) {
      int above = samples[up + i];
      int sum =
          b * (samples[up + i - 1] - above)
              + c * (samples[up + i + 1] - above)
              + d * errors[i]
              + HALF;
      int error = samples[start + i];
      left = above + error + ((sum + a * (left - above)) >> FRACTION_BITS);
      errors[i] = error;
      samples[start + i] = left;
    }
  }

  private void fit(Plane plane, int from, int to, int[] errors) {
    fit.clear();
    long usual = 0;
    for (int at = from; at < to; at += SPACING) {
      gather(plane, at, errors);
      // One hot pixel would outweigh all others, so what is far rougher than usual is left out.
      long roughness = Math.abs((long) inputs[INPUTS] - inputs[0] + inputs[1]);
      long limit = 32 + 2 * usual;
      usual += Math.min(roughness, limit) - (usual >> 3);
      if (roughness > limit) {
        continue;
      }
      // Bits grow with an error's logarithm, not its square, so busy places count for less.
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
          Zigzag.bits(inputs[INPUTS] - Predictor.MEDIAN.predict(inputs[0], 0, inputs[1]))
              - Zigzag.bits(inputs[INPUTS] - (sum >> FRACTION_BITS));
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
