package org.bitfold.predictive.numbers;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Writes values as {@code base + step * x}: 100, 130, 190 are 100 + 30 * (0, 1, 3). */
record MultiplesStep(long base, long step) {
  /** Returns the greatest step, for a column that is not constant. */
  static MultiplesStep of(Column column) {
    long base = column.get(0);
    long step = 0;
    for (int i = 1; i < column.count() && step != 1; i++) {
      long rest = Math.abs(column.get(i) - base);
      if (rest < 0) {
        // The difference is Long.MIN_VALUE, whose absolute value overflows.
        return new MultiplesStep(base, 1);
      }
      for (long divisor = step; divisor != 0; ) {
        long remainder = rest % divisor;
        rest = divisor;
        divisor = remainder;
      }
      step = rest;
    }
    return new MultiplesStep(base, step);
  }

  /** Writes the step, and leaves the column of x to be written. */
  void write(Column column, ColumnWriter writer) throws IOException {
    Sink out = writer.begin(Step.MULTIPLES);
    Wide.write(base, out);
    Wide.write(step, out);
    long[] values = column.values();
    int shift = Long.numberOfTrailingZeros(step);
    boolean powerOfTwo = step == 1L << shift;
    for (int at = column.from(); at < column.to(); at++) {
      values[at] = powerOfTwo ? (values[at] - base) >> shift : (values[at] - base) / step;
    }
  }

  static void read(Source in, Column column, ColumnReader reader) throws IOException {
    long base = Wide.read(in);
    long step = Wide.read(in);
    reader.read(in, column);
    long[] values = column.values();
    for (int at = column.from(); at < column.to(); at++) {
      values[at] = base + step * values[at];
    }
  }
}
