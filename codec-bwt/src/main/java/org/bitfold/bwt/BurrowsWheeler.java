package org.bitfold.bwt;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.Histogram;

/**
 * The Burrows-Wheeler transform: the byte before each suffix, in the suffixes' sorted order. Bytes
 * that come before the same words end up side by side.
 *
 * <p>The rows of {@code banana} are the empty suffix, a, ana, anana, banana, na and nana. Row 4 has
 * no byte before it, so the transform is {@code annbaa} and the row number 4.
 *
 * <p>Undoing it is a walk from row to row, each step a cache miss. So the text is cut into lanes,
 * whose first rows are all recorded, and the walks overlap.
 */
final class BurrowsWheeler {
  private static final int MAX_LANES = 12;

  /** A text gets one more lane for each 32 KiB. A short one stays in the cache, and needs one. */
  private static final int BYTES_FOR_A_LANE_BITS = 15;

  /** The guide to the buckets has at most 4,096 entries, so that it stays in the first cache. */
  private static final int GUIDE_BITS = 12;

  /** The 256 buckets, and the four tables of the histogram that sizes them. */
  private static final int BUCKETS_MEMORY = (1 + 4) * 256 * Integer.BYTES;

  private final SuffixSorter sorter = new SuffixSorter();
  private int[] rows = {};

  static long forwardMemory(int length) {
    return rowsMemory(length) + SuffixSorter.memory(length);
  }

  static long inverseMemory(int length) {
    return rowsMemory(length) + BUCKETS_MEMORY + (1 << GUIDE_BITS);
  }

  private static long rowsMemory(int length) {
    return Integer.BYTES * (length + 1L);
  }

  static int lanes(int length) {
    return Math.min(MAX_LANES, 1 + (length >> BYTES_FOR_A_LANE_BITS));
  }

  static void writeFirstRows(int[] firstRows, Sink payload) throws IOException {
    for (int row : firstRows) {
      payload.writeVarint(row);
    }
  }

  static int[] readFirstRows(Source payload, int length) throws CorruptDataException {
    int[] firstRows = new int[lanes(length)];
    for (int lane = 0; lane < firstRows.length; lane++) {
      firstRows[lane] = payload.readVarint("a lane's first row", 1, length);
    }
    return firstRows;
  }

  /**
   * Transforms a text that is not empty into {@code column}, from {@code columnStart} on, and
   * returns each lane's first row.
   */
  int[] forward(byte[] text, int from, int length, byte[] column, int columnStart) {
    int[] order = rows(length);
    sorter.sort(text, from, length, order);
    int[] firstRows = new int[lanes(length)];
    int laneLength = length / firstRows.length;
    long reciprocal = Long.MAX_VALUE / laneLength + 1;
    // Row 0 is the empty suffix, which the sorter leaves out.
    column[columnStart] = text[from + length - 1];
    for (int i = 0, out = columnStart + 1; i < length; i++) {
      int suffix = order[i];
      int lane = divide(suffix, laneLength, reciprocal);
      if (lane * laneLength == suffix && lane < firstRows.length) {
        firstRows[lane] = i + 1;
      }
      if (suffix > 0) {
        column[out++] = text[from + suffix - 1];
      }
    }
    return firstRows;
  }

  /**
   * Divides by multiplying, which is faster. The reciprocal is 2^63 / divisor, rounded up, so the
   * top 64 bits of 2 * value * reciprocal are the quotient. For a divisor of 1 it overflows.
   */
  private static int divide(int value, int divisor, long reciprocal) {
    return (int) (divisor == 1 ? value : Math.multiplyHigh(2L * value, reciprocal));
  }

  /**
   * Replaces a transform by its text. Wrong rows from 1 to {@code length} give only wrong bytes.
   */
  void inverse(byte[] bytes, int from, int length, int[] firstRows) {
    int[] next = rows(length);
    int[] bucketEnds = link(bytes, from, length, firstRows[0], next);
    // A row's first byte is that of its bucket, which a small table finds without a cache miss.
    int shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(length) - GUIDE_BITS);
    byte[] guide = new byte[(length >> shift) + 1];
    for (int i = 0, symbol = 0; i < guide.length; i++) {
      symbol = bucketOf(i << shift, symbol, bucketEnds);
      guide[i] = (byte) symbol;
    }
    int[] at = firstRows.clone();
    int laneLength = length / at.length;
    int lastLane = at.length - 1;
    for (int step = 0; step < length - lastLane * laneLength; step++) {
      for (int lane = step < laneLength ? 0 : lastLane; lane < at.length; lane++) {
        int row = at[lane];
        at[lane] = next[row];
        bytes[from + lane * laneLength + step] =
            (byte) bucketOf(row, guide[row >> shift] & 0xFF, bucketEnds);
      }
    }
  }

  /**
   * Links each row to the row of the next suffix, and returns where each byte's bucket of rows
   * ends. The k-th row that starts with a byte leads to the k-th row that has that byte before it.
   */
  private static int[] link(byte[] column, int from, int length, int wholeRow, int[] next) {
    int[] cursors = new int[256];
    new Histogram().count(column, from, from + length, cursors);
    for (int symbol = 0, start = 1; symbol < cursors.length; symbol++) {
      start += cursors[symbol];
      cursors[symbol] = start - cursors[symbol];
    }
    next[0] = wholeRow;
    for (int i = 0; i < length; i++) {
      next[cursors[column[from + i] & 0xFF]++] = i < wholeRow ? i : i + 1;
    }
    return cursors;
  }

  private static int bucketOf(int row, int least, int[] bucketEnds) {
    int symbol = least;
    while (bucketEnds[symbol] <= row) {
      symbol++;
    }
    return symbol;
  }

  private int[] rows(int length) {
    if (rows.length <= length) {
      // Lets go of the old array first, so that the heap need not hold both.
      rows = new int[0];
      rows = new int[length + 1];
    }
    return rows;
  }
}
