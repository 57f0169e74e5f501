package org.bitfold.predictive.numbers;

import java.util.Arrays;

/** Counts the distinct values of a sample. */
final class Distinct {
  static final int MEMORY = Long.BYTES * Costs.SAMPLE;

  private final long[] sorted = new long[Costs.SAMPLE];
  private int size;
  private long commonest;
  private int commonestCount;

  void count(Column sample) {
    System.arraycopy(sample.values(), sample.from(), sorted, 0, sample.count());
    Arrays.sort(sorted, 0, sample.count());
    size = 0;
    commonestCount = 0;
    for (int start = 0, end = 0; start < sample.count(); start = end, size++) {
      while (end < sample.count() && sorted[end] == sorted[start]) {
        end++;
      }
      if (end - start > commonestCount) {
        commonest = sorted[start];
        commonestCount = end - start;
      }
    }
  }

  int size() {
    return size;
  }

  long commonest() {
    return commonest;
  }

  int commonestCount() {
    return commonestCount;
  }
}
