package org.bitfold.conformance.twin.predictive;

/** The learned predictor's weights. The order of operations is the page's, as rounding shows. */
final class FitTwin {
  private final int n;
  private final int width;
  private final double[] weights;
  private final double[][] recent;
  private final double[][][] zones;

  FitTwin(int n, int width) {
    this.n = n;
    this.width = width;
    weights = new double[n];
    recent = new double[n + 1][n + 1];
    zones = new double[Math.min(512, 1 + (width / 32))][n + 1][n + 1];
  }

  double weight(int a) {
    return weights[a];
  }

  /** Takes the inputs and importance of values i - 31 to i. */
  void refit(int i, double[][] inputs, double[] importance) {
    double[][] behind = zone(i - 16);
    double[][] ahead = zone(i + 16);
    double[][] matrix = new double[n + 1][n + 1];
    for (int a = 0; a <= n; a++) {
      for (int b = 0; b <= a; b++) {
        double[] halves = new double[2];
        for (int j = 0; j < 32; j++) {
          halves[j % 2] += (inputs[j][a] * importance[j]) * inputs[j][b];
        }
        double s = halves[0] + halves[1];
        recent[a][b] = (0.8125 * recent[a][b]) + s;
        behind[a][b] = (0.9375 * behind[a][b]) + s;
        matrix[a][b] = recent[a][b] + ahead[a][b];
      }
    }
    solve(matrix);
  }

  private double[][] zone(int j) {
    return zones[width < 2 ? 0 : (int) ((long) (j % width) * zones.length / width)];
  }

  private void solve(double[][] matrix) {
    double[][] f = new double[n + 1][n];
    for (int a = 0; a <= n; a++) {
      for (int b = 0; b <= Math.min(a, n - 1); b++) {
        double v = a == b ? matrix[a][b] + 4 : matrix[a][b];
        for (int j = 0; j < b; j++) {
          v -= f[a][j] * f[b][j];
        }
        if (a == b && v <= 0) {
          return;
        }
        f[a][b] = a == b ? Math.sqrt(v) : v / f[b][b];
      }
    }
    for (int a = n - 1; a >= 0; a--) {
      double v = f[n][a];
      for (int j = a + 1; j < n; j++) {
        v -= f[j][a] * weights[j];
      }
      weights[a] = v / f[a][a];
    }
  }
}
