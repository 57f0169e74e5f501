package org.bitfold.predictive.numbers;

/**
 * Where the values lie that one is likely to resemble.
 *
 * @param channels how far back the one before it is
 * @param width how many of those steps make a row, or 0
 */
record Neighbours(int channels, int width) {
  static final Neighbours SERIES = new Neighbours(1, 0);

  /** Returns how far back the value above is, or 0 if a column of this many has too few rows. */
  int rowLag(int count) {
    return width > 1 && (long) channels * width <= count / 4 ? channels * width : 0;
  }
}
