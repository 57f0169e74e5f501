package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Longs;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a list by which it is judged. They are spread evenly but not regularly, since data
 * has periods, and the first row is not among them.
 */
record Sample(int size, int stride) {
  private static final long GOLDEN = 0x9E37;
  private static final int MIN_SIZE = 48;

  /** A list with this many rows gets the largest sample that the effort allows. */
  private static final int FULL_SAMPLE = 4096;

  /** Lists whose counts differ by one nearly always get the same rows. */
  static Sample of(int count, int maxSize) {
    int usable = Math.max(1, count - 2);
    int wanted = Math.min(maxSize, Math.max(MIN_SIZE, usable / (FULL_SAMPLE / maxSize)));
    int stride = Math.max(1, (usable + wanted - 1) / wanted);
    return new Sample(usable / stride, stride);
  }

  int[] listRows(int[] rows) {
    for (int i = 0; i < size; i++) {
      rows[i] = row(i);
    }
    return rows;
  }

  /**
   * Returns, for each row, the last before it with the same value. Returns none if none is known.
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

  /** Returns a row from 1 to the count less two. The list must have three rows. */
  int row(int index) {
    // Multiples of the golden ratio, as fractions of 2^16, never fall into step with a period.
    long fraction = (index * GOLDEN) & 0xFFFF;
    return 1 + index * stride + (int) ((fraction * stride) >>> 16);
  }
}
