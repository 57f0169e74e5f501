package org.bitfold.conformance.twin.predictive;

import java.util.List;
import org.bitfold.conformance.twin.Cursor;

/** Strong planes. Java's cast from double to int is the page's "converted". */
final class StrongPlanesTwin {
  private final StrongErrorsTwin errors;
  private final PredictorTwin predictor;
  private final int width;
  private final int[] sizes;

  private StrongPlanesTwin(Cursor bits, PredictorTwin predictor, int width, int count) {
    this.predictor = predictor;
    this.width = width;
    errors = new StrongErrorsTwin(bits);
    sizes = new int[count];
  }

  static void decode(Cursor in, PredictorTwin predictor, int width, int count, List<int[]> planes) {
    Cursor bits = in.slice(in.varint());
    StrongPlanesTwin twin = new StrongPlanesTwin(bits, predictor, width, count);
    for (int j = 0; j < planes.size(); j++) {
      twin.plane(planes.get(j), planes.subList(0, j));
    }
    bits.expectNoSpareBytes("strong planes");
  }

  private void plane(int[] x, List<int[]> earlier) {
    boolean auto = predictor == PredictorTwin.AUTO;
    LearnedTwin learned = new LearnedTwin(x, earlier, width);
    long q = 0;
    long m = 0;
    for (int i = 0; i < x.length; i++) {
      double p = auto ? learned.predict(i) : predictor.predict(x, i, width);
      long level = level(i, q, m);
      int r = (int) Math.floor(p + 0.5);
      int e = errors.next(level, Math.abs(p - r));
      x[i] = p > r ? r - e : r + e;
      sizes[i] = (int) (8 * Math.abs(x[i] - p));
      q += sizes[i] - (q >> 4);
      m += sizes[i] - (m >> 7);
      if (auto) {
        learned.learn(i, level);
      }
    }
  }

  private long level(int i, long q, long m) {
    if (width < 2) {
      return (q + (m >> 3)) >> 1;
    }
    if (i < (2 * width) + 2) {
      return q;
    }
    int u = i - width;
    long nearest = z(i - 1) + z(u);
    long near = z(u - 1) + z(u + 1) + z(i - 2) + z(u - width);
    long far = z(u - 2) + z(Math.min(i - 1, u + 2)) + z(u - width - 1) + z(u - width + 1);
    long lastPlane = (2 * z(i)) + z(i + 1) + z(i + width);
    return ((10 * nearest) + (5 * near) + (3 * far) + lastPlane + (q >> 1)) >> 2;
  }

  private long z(int i) {
    return sizes[Math.min(i, sizes.length - 1)];
  }
}
