package org.bitfold.conformance.twin.predictive;

/** The predictors in the order of their numbers, and what the textbook ones predict. */
enum PredictorTwin {
  AUTO,
  LEFT,
  UP,
  AVERAGE,
  PAETH,
  MEDIAN;

  int predict(int[] x, int i, int width) {
    if (i == 0) {
      return 0;
    }
    int left = x[i - 1];
    if (width < 2 || i <= width) {
      return left;
    }
    int up = x[i - width];
    int corner = x[i - width - 1];
    return switch (this) {
      case AUTO -> throw new AssertionError("auto is not a textbook predictor");
      case LEFT -> left;
      case UP -> up;
      case AVERAGE -> (left + up) >> 1;
      case PAETH -> paeth(left, up, corner);
      case MEDIAN -> middle(left, up, left + up - corner);
    };
  }

  private static int paeth(int left, int up, int corner) {
    int toLeft = Math.abs(up - corner);
    int toUp = Math.abs(left - corner);
    int toCorner = Math.abs(left + up - (2 * corner));
    if (toLeft <= toUp && toLeft <= toCorner) {
      return left;
    }
    return toUp <= toCorner ? up : corner;
  }

  private static int middle(int a, int b, int c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
}
