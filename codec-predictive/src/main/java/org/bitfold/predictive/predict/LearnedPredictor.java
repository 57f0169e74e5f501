package org.bitfold.predictive.predict;

import java.util.ArrayList;
import java.util.List;

/**
 * Predicts a sample by a weighted sum of many neighbours, in this plane and up to two before it.
 * Encoder and decoder both refit the weights by least squares as they go, so no weight is stored.
 * The fit uses the latest samples and, in a picture, earlier rows of the same <i>zone</i>, which is
 * a strip of columns.
 *
 * <p>The constants, and the order of every floating-point operation, are part of the format.
 */
public final class LearnedPredictor {
  /** The weights are refitted after this many samples. */
  private static final int BATCH = 32;

  private static final int MAX_ZONES = 512;

  // The share of the old sums that is kept when a batch is added to them.
  private static final double RECENT_KEPT = 0.8125;
  private static final double ZONE_KEPT = 0.9375;

  /** See {@link LeastSquares#solve}. */
  private static final double RIDGE = 4;

  /** A sample's weight in the fit is 1 / (this + the expected size of its error). */
  private static final double NOISE_FLOOR = 0.25;

  /**
   * Neighbours as {columns to the right, rows down}. An earlier plane is completely decoded, so its
   * neighbours may also lie ahead.
   */
  private static final int[][] OWN_PIXELS = {
    {-1, 0}, {-1, -1}, {1, -1}, {-2, 0}, {0, -2}, {-2, -1}, {2, -1}, {-1, -2}, {1, -2}, {-2, -2},
    {2, -2}
  };

  private static final int[][] EARLIER_PIXELS = {{0, 0}, {-1, 0}, {-1, -1}, {1, 0}, {0, 1}};
  private static final int OWN_INSTANTS = 20;
  private static final int EARLIER_INSTANTS = 12;

  /** The inputs from an earlier channel start this many samples ahead. */
  private static final int INSTANTS_AHEAD = 3;

  private static final int MAX_PICTURE_INPUTS = OWN_PIXELS.length + 2 * EARLIER_PIXELS.length;
  private static final int MAX_SOUND_INPUTS = OWN_INSTANTS + EARLIER_INSTANTS;

  private final Plane plane;

  /** For each input: where its plane starts, and how far it lies from the sample to predict. */
  private final int[] starts;

  private final int[] distances;

  /** The values in this batch: a row for each input, and a last row for the predicted samples. */
  private final double[][] batch;

  private final double[] importances = new double[BATCH];
  private final double[] weighted = new double[BATCH];
  private final LeastSquares fit;

  /** Sums of products over the latest batches, and over those in each strip of columns. */
  private final double[] recent;

  private final double[][] zones;

  private int learned;
  private int filled;
  private double base;

  /** Takes the planes that are coded already, in order. */
  public LearnedPredictor(Plane plane, List<Plane> earlier) {
    this.plane = plane;
    List<int[]> inputs = new ArrayList<>();
    for (int i = 0; i < (plane.isPicture() ? OWN_PIXELS.length : OWN_INSTANTS); i++) {
      inputs.add(
          new int[] {
            plane.start(), Math.min(-1, plane.isPicture() ? distance(OWN_PIXELS[i]) : -1 - i)
          });
    }
    for (Plane other :
        earlier.subList(
            Math.max(0, earlier.size() - (plane.isPicture() ? 2 : 1)), earlier.size())) {
      for (int i = 0; i < (plane.isPicture() ? EARLIER_PIXELS.length : EARLIER_INSTANTS); i++) {
        inputs.add(
            new int[] {
              other.start(), plane.isPicture() ? distance(EARLIER_PIXELS[i]) : INSTANTS_AHEAD - i
            });
      }
    }
    starts = inputs.stream().mapToInt(input -> input[0]).toArray();
    distances = inputs.stream().mapToInt(input -> input[1]).toArray();
    batch = new double[starts.length + 1][BATCH];
    fit = new LeastSquares(starts.length);
    recent = new double[batch.length * (batch.length + 1) / 2];
    zones = new double[Math.min(MAX_ZONES, 1 + plane.width() / BATCH)][0];
  }

  /** Returns the most bytes held for a plane of this many samples. */
  public static long memory(int count) {
    // Only a zone that a batch leaves or enters gets its sums.
    int zones = Math.min(MAX_ZONES, 1 + count / BATCH);
    return Math.max(memory(MAX_PICTURE_INPUTS, zones), memory(MAX_SOUND_INPUTS, 1));
  }

  private static long memory(int inputs, int zones) {
    long rows = inputs + 1L;
    long pairs = rows * (rows + 1) / 2;
    // An array's header, and the reference to it, take as much as this many of its elements.
    long header = 3;
    long batchAndFit = rows * (BATCH + 2 * rows + 3 * header);
    return Double.BYTES * (batchAndFit + (1 + zones) * pairs + MAX_ZONES * header);
  }

  private int distance(int[] pixel) {
    return pixel[0] + pixel[1] * plane.width();
  }

  /** Predicts the sample at an index from 1 on. */
  public double predict(int index) {
    int[] samples = plane.samples();
    base = baseOf(plane.start(), index);
    double sum = base;
    double inputBase = base;
    for (int i = 0; i < starts.length; i++) {
      if (i > 0 && starts[i] != starts[i - 1]) {
        inputBase = baseOf(starts[i], index);
      }
      double input =
          samples[starts[i] + Math.max(0, Math.min(plane.count() - 1, index + distances[i]))]
              - inputBase;
      batch[i][filled] = input;
      sum += fit.weights[i] * input;
    }
    return sum;
  }

  /** Pixels are taken relative to their left and upper neighbours, so that brightness drops out. */
  private double baseOf(int start, int index) {
    int[] samples = plane.samples();
    return plane.isPicture()
        ? ((double) samples[start + index - 1]
                + samples[start + Math.max(0, index - plane.width())])
            / 2
        : 0;
  }

  /** Takes the sample just predicted, and how large errors are around it. */
  public void learn(int sample, double noise) {
    batch[starts.length][filled] = sample - base;
    importances[filled] = 1 / (NOISE_FLOOR + noise);
    if (++filled == BATCH) {
      filled = 0;
      refit();
    }
  }

  private void refit() {
    learned += BATCH;
    double[] left = zone(learned - BATCH / 2);
    double[] entered = zone(learned + BATCH / 2);
    for (int i = 0, pair = 0; i < batch.length; i++) {
      for (int t = 0; t < BATCH; t++) {
        weighted[t] = batch[i][t] * importances[t];
      }
      for (int j = 0; j <= i; j++, pair++) {
        double sum = dot(weighted, batch[j]);
        recent[pair] = RECENT_KEPT * recent[pair] + sum;
        left[pair] = ZONE_KEPT * left[pair] + sum;
        fit.products[i][j] = recent[pair] + entered[pair];
      }
    }
    fit.solve(RIDGE);
  }

  private double[] zone(int index) {
    int zone =
        plane.isPicture()
            ? (int) ((long) (index % plane.width()) * zones.length / plane.width())
            : 0;
    if (zones[zone].length == 0) {
      zones[zone] = new double[recent.length];
    }
    return zones[zone];
  }

  /** Keeps two sums, so that an addition need not wait for the one before it. */
  private static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    for (int t = 0; t < BATCH; t += 2) {
      even += a[t] * b[t];
      odd += a[t + 1] * b[t + 1];
    }
    return even + odd;
  }
}
