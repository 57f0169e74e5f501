package org.bitfold.predictive.numbers;

import java.util.List;
import org.bitfold.internal.recognise.Content.Field;

/**
 * Lets a field be written as its difference from an earlier one in the same record, as an end from
 * a start, or a copy from its original. The partner is named by how many bytes back it starts.
 */
final class Partners {
  /** The number of preceding fields that are tried as partners. */
  private static final int REACH = 4;

  private static final int SAMPLE = 256;
  static final int MEMORY = Long.BYTES * SAMPLE;

  /**
   * A partner must halve the cost, since differences cannot be coded as floats or by dictionary as
   * well as the values can.
   */
  private static final double MAX_SHARE = 0.5;

  private final Costs costs;
  private final ScaleSearch scales;
  private final long[] sampled = new long[SAMPLE];

  Partners(Costs costs, ScaleSearch scales) {
    this.costs = costs;
    this.scales = scales;
  }

  /** Returns how far back the best partner of a field starts, or 0 for none. */
  int choose(byte[] bytes, int start, int stride, int records, List<Field> fields, int index) {
    Field field = fields.get(index);
    int count = Math.min(SAMPLE, records);
    int middle = start + (records - count) / 2 * stride;
    Column sample = new Column(sampled, 0, count);
    int best = 0;
    double least = Double.NaN;
    for (int other = index - 1, back = 0; other >= Math.max(0, index - REACH); other--) {
      back += fields.get(other).bytes();
      if (fields.get(other).equals(field)) {
        sample.load(bytes, middle, stride, field);
        if (Double.isNaN(least)) {
          least = MAX_SHARE * Reading.of(sample, field.bytes(), 1, costs, scales).cost();
        }
        add(sample, bytes, middle - back, stride, field, -1);
        double cost = costs.ofSeries(sample, 1);
        if (cost < least - 1) {
          best = back;
          least = cost;
        }
      }
    }
    return best;
  }

  /** Adds a field of consecutive records to a column if the sign is 1, and subtracts it if -1. */
  static void add(Column column, byte[] bytes, int start, int stride, Field field, int sign) {
    long[] values = column.values();
    for (int i = column.from(), at = start; i < column.to(); i++, at += stride) {
      values[i] += sign * Column.value(bytes, at, field);
    }
  }
}
