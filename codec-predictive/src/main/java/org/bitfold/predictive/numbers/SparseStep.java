package org.bitfold.predictive.numbers;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * Leaves out the commonest value. Of 0, 0, 7, 0, 9, 0 that leaves the others 7, 9 and the gaps
 * before them, 2, 1. A prefix code alone would spend a bit on each 0.
 */
final class SparseStep {
  private SparseStep() {}

  /**
   * Writes the step, moves the other values to the column's start, and returns the gaps, of which
   * there are as many. Those two columns are left to be written.
   */
  static Column write(Column column, long common, ColumnWriter writer) throws IOException {
    Sink out = writer.begin(Step.SPARSE);
    long[] values = column.values();
    Column gaps = writer.spare(column.count());
    int others = 0;
    for (int at = column.from(), gapStart = at; at < column.to(); at++) {
      if (values[at] != common) {
        gaps.values()[others] = (long) at - gapStart;
        values[column.from() + others++] = values[at];
        gapStart = at + 1;
      }
    }
    Wide.write(common, out);
    out.writeVarint(others);
    return gaps.first(others);
  }

  static void read(Source in, Column column, ColumnReader reader) throws IOException {
    long common = Wide.read(in);
    int count = in.readVarint("the number of other values", 1, column.count());
    // The other values are decoded at the column's end. The output never overtakes them.
    Column others = column.after(column.count() - count);
    Column gaps = reader.spare(count);
    reader.read(in, others);
    reader.read(in, gaps);
    long[] values = column.values();
    int at = column.from();
    for (int i = 0; i < count; i++) {
      long gap = gaps.get(i);
      if (gap < 0 || gap > others.from() + i - at) {
        throw new CorruptDataException("a gap of " + gap + " values passes the end of its column");
      }
      for (long end = at + gap; at < end; at++) {
        values[at] = common;
      }
      values[at++] = others.get(i);
    }
    Arrays.fill(values, at, column.to(), common);
  }
}
