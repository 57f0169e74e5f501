package org.bitfold.conformance.twin.predictive;

import java.util.List;

/** The learned predictor of one strong plane: which values it looks at, and what it predicts. */
final class LearnedTwin {
  /** As columns and rows. */
  private static final int[][] OWN = {
    {-1, 0}, {-1, -1}, {1, -1}, {-2, 0}, {0, -2}, {-2, -1}, {2, -1}, {-1, -2}, {1, -2}, {-2, -2},
    {2, -2}
  };

  private static final int[][] OTHER = {{0, 0}, {-1, 0}, {-1, -1}, {1, 0}, {0, 1}};

  private final int[] x;
  private final List<int[]> others;
  private final int width;
  private final int n;
  private final FitTwin fit;
  private final double[][] inputs;
  private final double[] importance = new double[32];

  LearnedTwin(int[] x, List<int[]> earlier, int width) {
    this.x = x;
    this.width = width;
    others = earlier.subList(Math.max(0, earlier.size() - (width >= 2 ? 2 : 1)), earlier.size());
    n = width >= 2 ? OWN.length + (OTHER.length * others.size()) : 20 + (12 * others.size());
    fit = new FitTwin(n, width);
    inputs = new double[32][n + 1];
  }

  double predict(int i) {
    if (i == 0) {
      return 0;
    }
    double[] input = inputs[(i - 1) % 32];
    if (width >= 2) {
      gatherPicture(i, input);
    } else {
      gatherSeries(i, input);
    }
    double p = centre(x, i);
    for (int a = 0; a < n; a++) {
      p += fit.weight(a) * input[a];
    }
    return p;
  }

  /** Value 0 has no inputs, so the first fit follows value 32 and takes values 1 to 32. */
  void learn(int i, long level) {
    if (i == 0) {
      return;
    }
    inputs[(i - 1) % 32][n] = x[i] - centre(x, i);
    importance[(i - 1) % 32] = 1 / (0.25 + (level / 128.0));
    if (i % 32 == 0) {
      fit.refit(i, inputs, importance);
    }
  }

  private void gatherPicture(int i, double[] input) {
    int a = 0;
    for (int[] step : OWN) {
      input[a++] = at(x, Math.min(i - 1, i + step[0] + (step[1] * width))) - centre(x, i);
    }
    for (int[] other : others) {
      for (int[] step : OTHER) {
        input[a++] = at(other, i + step[0] + (step[1] * width)) - centre(other, i);
      }
    }
  }

  private void gatherSeries(int i, double[] input) {
    int a = 0;
    for (int j = i - 1; j >= i - 20; j--) {
      input[a++] = at(x, j);
    }
    for (int[] other : others) {
      for (int j = i + 3; j >= i - 8; j--) {
        input[a++] = at(other, j);
      }
    }
  }

  private double centre(int[] plane, int i) {
    return width >= 2 ? (at(plane, i - 1) + at(plane, i - width)) / 2 : 0;
  }

  private static double at(int[] plane, int i) {
    return plane[Math.max(0, Math.min(plane.length - 1, i))];
  }
}
