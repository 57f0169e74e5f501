package org.bitfold.predictive.numbers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Field;

/**
 * Finds where the numbers lie in records of a known size. It prices every field that might start at
 * each byte, and takes the cheapest way to cover a record.
 */
final class FieldSearch {
  /** The fields of a record, and the number of bytes before the first record. */
  record Found(int skipped, List<Field> fields) {}

  private static final int RUNS = 4;
  private static final int RUN = 64;
  static final int MEMORY = Long.BYTES * RUNS * RUN + Distinct.MEMORY;

  /** Limits the sample when records are long, which bounds the time that a search takes. */
  private static final int MAX_SAMPLE_BYTES = 64 << 10;

  /** For each byte of a record: a price for each size of field, a total and a choice. */
  static final int MEMORY_PER_BYTE = 256;

  /** A penalty in bits for each field, so that one field wins a tie against its two halves. */
  private static final double FIELD_COST = 0.4;

  private final Costs costs;
  private final ScaleSearch scales;
  private final Distinct distinct = new Distinct();
  private final long[] sampled = new long[RUNS * RUN];

  FieldSearch(Costs costs, ScaleSearch scales) {
    this.costs = costs;
    this.scales = scales;
  }

  /** Takes bytes that hold at least three records. */
  Found find(Source bytes, int stride) {
    Found best = new Found(0, List.of());
    double least = Double.MAX_VALUE;
    for (boolean bigEndian : new boolean[] {false, true}) {
      double[][] prices = prices(bytes, stride, bigEndian);
      // Of any eight bytes in a row, one starts a field.
      for (int skipped = 0; skipped < Math.min(stride, Long.BYTES); skipped++) {
        int[] sizes = new int[stride + 1];
        double cost = cover(prices, skipped, sizes);
        if (cost < least) {
          least = cost;
          List<Field> fields = new ArrayList<>();
          for (int end = stride; end > 0; end -= sizes[end]) {
            fields.add(new Field(sizes[end], bigEndian));
          }
          Collections.reverse(fields);
          best = new Found(skipped, fields);
        }
      }
    }
    return best;
  }

  /**
   * Returns the least cost of a record. Sets {@code sizes[end]} to the size of the last field in
   * the cheapest way to cover {@code end} bytes.
   */
  private static double cover(double[][] prices, int skipped, int[] sizes) {
    int stride = prices.length;
    double[] totals = new double[stride + 1];
    for (int end = 1; end <= stride; end++) {
      totals[end] = Double.POSITIVE_INFINITY;
      for (int size = Math.min(end, Long.BYTES); size > 0; size--) {
        double total = totals[end - size] + prices[(skipped + end - size) % stride][size];
        if (total < totals[end]) {
          totals[end] = total;
          sizes[end] = size;
        }
      }
    }
    return totals[stride];
  }

  private double[][] prices(Source bytes, int stride, boolean bigEndian) {
    double[][] prices = new double[stride][Long.BYTES + 1];
    for (int offset = 0; offset < stride; offset++) {
      for (int size = 1; size <= Long.BYTES; size++) {
        boolean likely = size <= stride && (Integer.bitCount(size) == 1 || stride % size == 0);
        prices[offset][size] =
            likely
                ? FIELD_COST + price(bytes, stride, offset, new Field(size, bigEndian))
                : Double.POSITIVE_INFINITY;
      }
    }
    return prices;
  }

  private double price(Source bytes, int stride, int offset, Field field) {
    // A field may reach into the next record, so the last is left out.
    int records = bytes.remaining() / stride - 1;
    int fullRun = Math.min(RUN, MAX_SAMPLE_BYTES / RUNS / stride);
    int runs = records < RUNS * fullRun ? 1 : RUNS;
    int run = runs == 1 ? records : fullRun;
    for (int i = 0; i < runs; i++) {
      int first = i * (records / runs) + (records / runs - run) / 2;
      new Column(sampled, i * run, (i + 1) * run)
          .load(bytes.array(), bytes.position() + first * stride + offset, stride, field);
    }
    Column sample = new Column(sampled, 0, runs * run);
    if (sample.isConstant()) {
      return 0;
    }
    double cost = Reading.of(sample, field.bytes(), 1, costs, scales).cost();
    distinct.count(sample);
    // A dictionary serves a field with few values, which a sample shows by its repeats.
    return distinct.size() > sample.count() / 4 ? cost : Math.min(cost, Wide.bits(distinct.size()));
  }
}
