package org.bitfold.shannonfano;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.SymbolOrder;
import org.bitfold.internal.entropy.TextbookCode;
import org.bitfold.internal.text.Show;

/**
 * Fano's method: sort by frequency, split where the halves' weights are closest, and recurse.
 *
 * <p>Counts 15, 7, 6, 6, 5 split into 22 and 17. Then 15|7, and 6|6,5, and 6|5. The first half
 * takes a 0 each time, so the codes are 00, 01, 10, 110 and 111.
 *
 * <p>Under a cap, only those splits are considered that leave each half few enough symbols to be
 * told apart in the bits that remain. Where the cap is not reached, the code is the textbook's.
 */
final class ShannonFanoSplit {
  /** The symbols of ranks {@code from} to {@code to} part at {@code middle}. */
  private record Split(int from, int middle, int to) {}

  private final int[] symbols;
  private final long[] weightBefore;
  private final int[] lengths;
  private final List<Split> splits = new ArrayList<>();
  private final int maxLength;

  ShannonFanoSplit(long[] counts, int maxLength) {
    this.maxLength = maxLength;
    symbols = SymbolOrder.descending(counts);
    lengths = new int[counts.length];
    weightBefore = new long[symbols.length + 1];
    for (int rank = 0; rank < symbols.length; rank++) {
      weightBefore[rank + 1] = weightBefore[rank] + counts[symbols[rank]];
    }
    if (symbols.length > 0) {
      split(0, symbols.length, 0);
    }
  }

  int[] lengths() {
    return lengths;
  }

  TextbookCode textbook(IntFunction<String> label) {
    String[] codes = new String[lengths.length];
    Arrays.setAll(codes, symbol -> splits.isEmpty() && lengths[symbol] > 0 ? "0" : "");
    List<List<String>> steps = new ArrayList<>();
    for (Split split : splits) {
      steps.add(
          Show.row(
              steps.size() + 1,
              codes[symbols[split.from()]] + "...",
              TextbookCode.group(Arrays.stream(symbols, split.from(), split.middle()), label),
              weightBefore[split.middle()] - weightBefore[split.from()],
              TextbookCode.group(Arrays.stream(symbols, split.middle(), split.to()), label),
              weightBefore[split.to()] - weightBefore[split.middle()]));
      for (int rank = split.from(); rank < split.to(); rank++) {
        codes[symbols[rank]] += rank < split.middle() ? "0" : "1";
      }
    }
    return new TextbookCode(
        List.of(codes),
        new Section.Table(
            "Splits",
            List.of("step", "prefix", "first half (0)", "weight", "second half (1)", "weight"),
            steps));
  }

  private void split(int from, int to, int depth) {
    if (to - from == 1) {
      lengths[symbols[from]] = Math.max(1, depth);
      return;
    }
    int roomInHalf = 1 << Math.min(8, maxLength - depth - 1);
    int middle = Math.max(from + 1, to - roomInHalf);
    int last = Math.min(to - 1, from + roomInHalf);
    while (middle < last && imbalance(from, middle + 1, to) < imbalance(from, middle, to)) {
      middle++;
    }
    splits.add(new Split(from, middle, to));
    split(from, middle, depth + 1);
    split(middle, to, depth + 1);
  }

  private long imbalance(int from, int middle, int to) {
    return Math.abs(2 * weightBefore[middle] - weightBefore[from] - weightBefore[to]);
  }
}
