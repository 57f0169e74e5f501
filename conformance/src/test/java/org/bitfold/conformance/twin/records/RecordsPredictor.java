package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.records.RecordsTerms.K;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.bitfold.conformance.twin.records.RecordsFrame.Operand;

/** The predictors of {@code records}. Each must be asked for every row of x, in order. */
final class RecordsPredictor {
  private RecordsPredictor() {}

  static IntToLongFunction read(RecordsFrame frame, long[] x) {
    int kind = RecordsTerms.u8(frame.in, 0, 2, "a predictor's kind");
    long start = RecordsTerms.signed(frame.in);
    frame.met.add("predictor " + kind);
    return switch (kind) {
      case 0 -> row -> start;
      case 1 -> scaled(frame, x, start);
      default -> keyed(frame.operand(x), frame.operand(x), x, start);
    };
  }

  private static IntToLongFunction scaled(RecordsFrame frame, long[] x, long start) {
    Operand operand = frame.operand(x);
    long factor = RecordsTerms.signed(frame.in);
    int shift = RecordsTerms.u8(frame.in, 0, 63, "a shift");
    return row -> (operand.at(row, start) * factor) >> shift;
  }

  static IntToLongFunction keyed(Operand a, Operand b, long[] x, long start) {
    int h = Math.min(17, RecordsTerms.bits(x.length) + 1);
    Map<Long, Integer> lastRows = new HashMap<>();
    return row -> {
      Integer last = lastRows.put(((a.at(row, 0) * K + b.at(row, 0)) * K) >>> (64 - h), row);
      if (last != null) {
        return x[last];
      }
      return row == 0 ? start : x[row - 1];
    };
  }
}
