package org.bitfold.predictive.numbers;

/**
 * Says which earlier values of a column a value is likely to resemble.
 *
 * @param channels the distance to the previous value of the same channel
 * @param width the number of values of one channel in a row, or 0 if there are no rows
 */
record Neighbours(int channels, int width) {
  static final Neighbours SERIES = new Neighbours(1, 0);

  private static final int MIN_ROWS = 4;

  /** Returns how far back the value above is, or 0 if a column of this many has too few rows. */
  int rowLag(int count) {
    return width > 1 && (long) channels * width <= count / MIN_ROWS ? channels * width : 0;
  }
}
