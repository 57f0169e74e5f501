package org.bitfold.conformance.twin.predictive;

import java.util.List;
import org.bitfold.conformance.twin.Cursor;

/** Fast planes: adds predictions to the errors, reading auto's weights as they fall due. */
final class FastPlanesTwin {
  private static final int[] NO_WEIGHTS = {};

  private FastPlanesTwin() {}

  static void decode(Cursor in, PredictorTwin predictor, int width, int count, List<int[]> planes) {
    FastErrorsTwin errors = new FastErrorsTwin(width, count);
    int[] d = new int[count];
    for (int[] x : planes) {
      int[] e = errors.nextPlane(in);
      if (predictor != PredictorTwin.AUTO) {
        for (int i = 0; i < count; i++) {
          x[i] = e[i] + predictor.predict(x, i, width);
        }
      } else if (width >= 2) {
        autoPicture(in, x, e, d, width);
      } else {
        autoSeries(in, x, e, d);
      }
      d = e;
    }
  }

  private static void autoPicture(Cursor in, int[] x, int[] e, int[] d, int width) {
    int[] w = NO_WEIGHTS;
    for (int i = 0; i < x.length; i++) {
      if (i > width && (i - width - 1) % 32_768 == 0) {
        w = in.varint(0, 1, "a stretch's kind") == 0 ? NO_WEIGHTS : weights(in, 4);
      }
      if (w.length == 0) {
        // While i <= width, median predicts as left.
        x[i] = e[i] + PredictorTwin.MEDIAN.predict(x, i, width);
      } else {
        int up = x[i - width];
        int sum =
            (w[0] * (x[i - 1] - up))
                + (w[1] * (x[i - width - 1] - up))
                + (w[2] * (x[i - width + 1] - up))
                + (w[3] * d[i]);
        x[i] = e[i] + up + ((sum + 128) >> 8);
      }
    }
  }

  private static void autoSeries(Cursor in, int[] x, int[] e, int[] d) {
    int[] w = NO_WEIGHTS;
    for (int i = 0; i < x.length; i++) {
      if (i < 8) {
        x[i] = e[i] + PredictorTwin.LEFT.predict(x, i, 0);
        continue;
      }
      if ((i - 8) % 4096 == 0) {
        w = weights(in, 9);
      }
      long sum = 0;
      for (int j = 0; j < 8; j++) {
        sum += (long) w[j] * x[i - 1 - j];
      }
      x[i] = e[i] + round(sum) + round((long) w[8] * d[i]);
    }
  }

  private static int round(long v) {
    return (int) ((v + 1024) >> 11);
  }

  private static int[] weights(Cursor in, int count) {
    int[] weights = new int[count];
    for (int i = 0; i < count; i++) {
      weights[i] = Folded.signed(in);
    }
    return weights;
  }
}
