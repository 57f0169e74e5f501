package org.bitfold.predictive.numbers;

import java.util.Arrays;

/** One spare column for each depth of the tree of steps, kept from block to block. */
final class Spares {
  /** The field itself has the first. */
  private final long[][] byDepth = new long[Step.MAX_DEPTH + 1][0];

  private int capacity;

  static long memory(int count) {
    return (Step.MAX_DEPTH + 1L) * Long.BYTES * count;
  }

  /** Returns the column for a field. No column below it may be longer. */
  Column field(int count) {
    if (count > capacity) {
      // Lets go of the old arrays first, so that the heap need not hold both.
      Arrays.fill(byDepth, new long[0]);
      capacity = count;
    }
    return at(0, count);
  }

  Column at(int depth, int count) {
    if (byDepth[depth].length < capacity) {
      byDepth[depth] = new long[capacity];
    }
    return new Column(byDepth[depth], 0, count);
  }
}
