package org.bitfold.predictive;

/**
 * The textbook's ways to predict a sample from its neighbours to the left, above, and above left.
 *
 * <p>With left 10, above 20 and corner 12 they give 10, 20, 15, 20 (the neighbour nearest to 10 +
 * 20 - 12) and 18 (the median of left, above and 10 + 20 - 12, as in JPEG-LS).
 */
enum Predictor {
  LEFT,
  UP,
  AVERAGE,
  PAETH,
  MEDIAN;

  int predict(int left, int above, int corner) {
    return switch (this) {
      case LEFT -> left;
      case UP -> above;
      case AVERAGE -> (int) (((long) left + above) >> 1);
      case PAETH -> paeth(left, above, corner);
      case MEDIAN -> median(left, above, corner);
    };
  }

  /**
   * Predicts sample {@code i} of a plane. Until there is a row above and a corner, from the left.
   */
  int predict(int[] planes, int start, int i, int width) {
    if (width == 0 || i - start <= width) {
      return i == start ? 0 : planes[i - 1];
    }
    return predict(planes[i - 1], planes[i - width], planes[i - width - 1]);
  }

  static int median(int left, int above, int corner) {
    return Math.max(Math.min(left, above), Math.min(Math.max(left, above), left + above - corner));
  }

  private static int paeth(int left, int above, int corner) {
    int fromLeft = Math.abs(above - corner);
    int fromAbove = Math.abs(left - corner);
    int fromCorner = Math.abs(left + above - 2 * corner);
    return fromLeft <= fromAbove && fromLeft <= fromCorner
        ? left
        : fromAbove <= fromCorner ? above : corner;
  }
}
