package org.bitfold.internal.records.write;

import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.records.format.Longs;
import org.jspecify.annotations.Nullable;

/**
 * The rows from which the cost of a list is estimated. There is one in each stride, at an irregular
 * offset, since data is often periodic. The first row is never sampled.
 */
record RowSample(int size, int stride) {
  // GOLDEN is 0.618, the fractional part of the golden ratio, with FRACTION_BITS bits of fraction.
  private static final int FRACTION_BITS = 16;
  private static final long FRACTION_MASK = (1 << FRACTION_BITS) - 1;
  private static final long GOLDEN = GoldenRatio.FRACTION_64 >>> (Long.SIZE - FRACTION_BITS);

  /** The least sample size that is aimed for, if the list has that many rows. */
  private static final int MIN_SIZE = 48;

  /** A list with this many rows gets the largest sample that the effort allows. */
  private static final int FULL_SAMPLE = 4096;

  /** Lists whose counts differ by one nearly always get the same rows. */
  static RowSample of(int count, int maxSize) {
    int usable = Math.max(1, count - 2);
    int wanted = Math.min(maxSize, Math.max(MIN_SIZE, usable / (FULL_SAMPLE / maxSize)));
    int stride = Math.max(1, (usable + wanted - 1) / wanted);
    return new RowSample(usable / stride, stride);
  }

  /** Divides {@code count} rows into equal parts, and returns the middle row of one part. */
  static int middleOfPart(int part, int parts, int count) {
    return (int) ((2L * part + 1) * count / (2L * parts));
  }

  int[] listRows(int[] rows) {
    for (int i = 0; i < size; i++) {
      rows[i] = row(i);
    }
    return rows;
  }

  /**
   * Returns, for each row, the last before it with the same value. Returns an empty list if there
   * is no recurrence.
   */
  Longs earlierRows(@Nullable Recurrence recurrence, Longs room) {
    if (recurrence == null) {
      return room.first(0);
    }
    for (int i = 0; i < size; i++) {
      room.set(i, recurrence.earlierRow(row(i)));
    }
    return room;
  }

  /** Returns a row from 1 to {@code count - 2}. The list must have three rows. */
  int row(int index) {
    // The fractional parts of multiples of the golden ratio never fall into step with a period.
    long fraction = (index * GOLDEN) & FRACTION_MASK;
    return 1 + index * stride + (int) ((fraction * stride) >>> FRACTION_BITS);
  }
}
