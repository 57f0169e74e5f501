package org.bitfold.predictive.predict;

import java.util.Arrays;

/** Finds the weights that make a sum of inputs nearest to a target, from sums of their products. */
final class LeastSquares {
  /** Rounded weights are limited to this size, either way. */
  private static final int MAX_WEIGHT = 255;

  /** Row i has the sums of input i times inputs 0 to i. The target counts as the last input. */
  final double[][] products;

  final double[] weights;
  private final double[][] factor;

  LeastSquares(int inputs) {
    products = new double[inputs + 1][inputs + 1];
    factor = new double[inputs + 1][inputs];
    weights = new double[inputs];
  }

  /** Forgets the sums and the weights, for a new fit. */
  void clear() {
    for (double[] row : products) {
      Arrays.fill(row, 0);
    }
    Arrays.fill(weights, 0);
  }

  /**
   * Solves by Cholesky's method. The ridge is added to the diagonal, and pulls the weights of idle
   * inputs to 0. If rounding still leaves no solution, the weights stay as they were.
   */
  void solve(double ridge) {
    int inputs = weights.length;
    for (int i = 0; i <= inputs; i++) {
      double[] row = factor[i];
      for (int j = 0; j <= i && j < inputs; j++) {
        double[] earlier = factor[j];
        double rest = i == j ? products[i][j] + ridge : products[i][j];
        for (int k = 0; k < j; k++) {
          rest -= row[k] * earlier[k];
        }
        if (i == j && rest <= 0) {
          return;
        }
        row[j] = i == j ? Math.sqrt(rest) : rest / earlier[j];
      }
    }
    for (int i = inputs - 1; i >= 0; i--) {
      double rest = factor[inputs][i];
      for (int k = i + 1; k < inputs; k++) {
        rest -= factor[k][i] * weights[k];
      }
      weights[i] = rest / factor[i][i];
    }
  }

  /** Returns a weight in fixed point. */
  static int round(double weight, int fractionBits) {
    return (int)
        Math.round(Math.max(-MAX_WEIGHT, Math.min(MAX_WEIGHT, weight)) * (1 << fractionBits));
  }
}
