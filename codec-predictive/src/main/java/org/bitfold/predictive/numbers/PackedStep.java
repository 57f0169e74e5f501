package org.bitfold.predictive.numbers;

import java.io.IOException;
import org.bitfold.codec.Source;

/** Joins values of a few bits into bytes, so that one code can stand for several of them. */
final class PackedStep {
  private static final int MAX_BITS = 4;

  private PackedStep() {}

  /** Writes the step, and returns the column of bytes that is left to be written. */
  static Column write(Column column, int bits, ColumnWriter writer) throws IOException {
    writer.begin(Step.PACKED).writeVarint(bits);
    int each = Byte.SIZE / bits;
    long[] values = column.values();
    int packed = 0;
    for (int at = column.from(); at < column.to(); at += each) {
      long group = 0;
      for (int i = Math.min(each, column.to() - at) - 1; i >= 0; i--) {
        group = (group << bits) | values[at + i];
      }
      values[column.from() + packed++] = group;
    }
    return column.first(packed);
  }

  static void read(Source in, Column column, ColumnReader reader) throws IOException {
    int bits = in.readVarint("the bits in a packed value", 1, MAX_BITS);
    int each = Byte.SIZE / bits;
    int groups = (column.count() + each - 1) / each;
    reader.read(in, column.first(groups));
    long[] values = column.values();
    // From the end, so that no group is overwritten before it is read.
    for (int index = groups - 1; index >= 0; index--) {
      long group = column.get(index);
      int start = column.from() + index * each;
      for (int at = start; at < Math.min(start + each, column.to()); at++, group >>>= bits) {
        values[at] = group & ((1 << bits) - 1);
      }
    }
  }
}
