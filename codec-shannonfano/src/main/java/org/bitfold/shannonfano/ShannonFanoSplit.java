package org.bitfold.shannonfano;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.CodeLengths;
import org.bitfold.internal.entropy.SymbolOrder;
import org.bitfold.internal.entropy.TextbookCode;
import org.bitfold.internal.explain.Show;
import org.jspecify.annotations.Nullable;

/**
 * Fano's method: sort by frequency, split where the halves' weights are closest, and recurse.
 *
 * <p>Counts 15, 7, 6, 6, 5 split into 22 and 17. Then 15|7, and 6|6,5, and 6|5. The first half
 * takes a 0 each time, so the codes are 00, 01, 10, 110 and 111.
 *
 * <p>Under a cap, only those splits are considered that leave each half few enough symbols to be
 * told apart in the bits that remain. Where the cap is not reached, the code is the textbook's.
 */
final class ShannonFanoSplit implements CodeLengths {
  /** The symbols of ranks {@code from} to {@code to} part at {@code middle}. */
  private record Split(int from, int middle, int to) {}

  private final SymbolOrder order;
  private final long[] weightBefore;
  private final int[] lengths;
  private int maxLength;

  ShannonFanoSplit(int alphabetSize) {
    order = new SymbolOrder(alphabetSize);
    weightBefore = new long[alphabetSize + 1];
    lengths = new int[alphabetSize];
  }

  @Override
  public int[] of(long[] counts, int maxLength) {
    build(counts, maxLength, null);
    return lengths;
  }

  /** Sets the lengths, and notes the splits if there is a list for them. */
  private void build(long[] counts, int maxLength, @Nullable List<Split> splits) {
    this.maxLength = maxLength;
    int present = order.sort(counts);
    Arrays.fill(lengths, 0);
    for (int rank = 0; rank < present; rank++) {
      weightBefore[rank + 1] = weightBefore[rank] + counts[order.symbol(rank)];
    }
    if (present > 0) {
      split(0, present, 0, splits);
    }
  }

  TextbookCode textbook(long[] counts, int maxLength, IntFunction<String> label) {
    List<Split> splits = new ArrayList<>();
    build(counts, maxLength, splits);
    String[] codes = new String[lengths.length];
    Arrays.setAll(codes, symbol -> splits.isEmpty() && lengths[symbol] > 0 ? "0" : "");
    List<List<String>> steps = new ArrayList<>();
    for (Split split : splits) {
      steps.add(
          Show.row(
              steps.size() + 1,
              codes[order.symbol(split.from())] + "...",
              TextbookCode.group(symbols(split.from(), split.middle()), label),
              weightBefore[split.middle()] - weightBefore[split.from()],
              TextbookCode.group(symbols(split.middle(), split.to()), label),
              weightBefore[split.to()] - weightBefore[split.middle()]));
      for (int rank = split.from(); rank < split.to(); rank++) {
        codes[order.symbol(rank)] += rank < split.middle() ? "0" : "1";
      }
    }
    return new TextbookCode(
        List.of(codes),
        new Section.Table(
            "Splits",
            List.of("step", "prefix", "first half (0)", "weight", "second half (1)", "weight"),
            steps));
  }

  private IntStream symbols(int fromRank, int toRank) {
    return IntStream.range(fromRank, toRank).map(order::symbol);
  }

  private void split(int from, int to, int depth, @Nullable List<Split> splits) {
    if (to - from == 1) {
      lengths[order.symbol(from)] = Math.max(1, depth);
      return;
    }
    int roomInHalf = 1 << Math.min(8, maxLength - depth - 1);
    int middle = Math.max(from + 1, to - roomInHalf);
    int last = Math.min(to - 1, from + roomInHalf);
    while (middle < last && imbalance(from, middle + 1, to) < imbalance(from, middle, to)) {
      middle++;
    }
    if (splits != null) {
      splits.add(new Split(from, middle, to));
    }
    split(from, middle, depth + 1, splits);
    split(middle, to, depth + 1, splits);
  }

  private long imbalance(int from, int middle, int to) {
    return Math.abs(2 * weightBefore[middle] - weightBefore[from] - weightBefore[to]);
  }
}
