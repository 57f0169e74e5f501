package org.bitfold.lz77.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bitfold.internal.entropy.Log2;

/**
 * Groups the contexts after which similar symbols come, such as all digits, so that each group can
 * share a code.
 *
 * <p>It starts with one group. The context that loses most by sharing starts a new group, and every
 * context then moves to the group that codes it shortest, as in k-means.
 */
final class ContextGroups {
  /** A smaller gain is likely chance, and would not hold for other messages. */
  private static final long MIN_GAIN = 256L * Log2.ONE;

  private static final int ROUNDS = 3;

  /** Prices add 1 / this to each count, so that a symbol that has not occurred has a price too. */
  private static final int COUNT_SCALE = 4;

  private final int[][] counts;

  /** The symbols that occur in each context. */
  private final int[][] symbols;

  private final int[] groupOf;
  private int groups = 1;

  /** Makes at most {@code maxGroups} groups, from the counts of each context's symbols. */
  ContextGroups(int[][] counts, int maxGroups) {
    this.counts = counts;
    symbols = new int[counts.length][];
    Arrays.setAll(
        symbols, i -> IntStream.range(0, Symbols.COUNT).filter(s -> counts[i][s] > 0).toArray());
    groupOf = new int[counts.length];
    long[] alone = new long[counts.length];
    Arrays.setAll(alone, context -> cost(context, prices(counts[context])));
    while (groups < maxGroups && addGroup(alone)) {
      for (int round = 0; round < ROUNDS; round++) {
        regroup();
      }
    }
    settleUnseenContexts();
  }

  int groupOf(int context) {
    return groupOf[context];
  }

  /** Returns the counts of each group's symbols. */
  int[][] sums() {
    int[][] sums = new int[groups][Symbols.COUNT];
    for (int context = 0; context < counts.length; context++) {
      for (int symbol : symbols[context]) {
        sums[groupOf[context]][symbol] += counts[context][symbol];
      }
    }
    return sums;
  }

  private boolean addGroup(long[] alone) {
    List<int[]> prices = pricesOfGroups();
    int founder = -1;
    long greatestGain = MIN_GAIN;
    for (int context = 0; context < counts.length; context++) {
      long gain = cost(context, prices.get(groupOf[context])) - alone[context];
      if (gain > greatestGain) {
        greatestGain = gain;
        founder = context;
      }
    }
    if (founder >= 0) {
      groupOf[founder] = groups++;
    }
    return founder >= 0;
  }

  private void regroup() {
    List<int[]> prices = pricesOfGroups();
    for (int context = 0; context < counts.length; context++) {
      long least = Long.MAX_VALUE;
      for (int group = 0; group < groups; group++) {
        long cost = cost(context, prices.get(group));
        if (cost < least) {
          least = cost;
          groupOf[context] = group;
        }
      }
    }
  }

  /** Puts contexts that the samples lack in the group with the most distinct symbols. */
  private void settleUnseenContexts() {
    int[][] sums = sums();
    int widest = 0;
    for (int group = 1; group < groups; group++) {
      widest = variety(sums[group]) > variety(sums[widest]) ? group : widest;
    }
    for (int context = 0; context < counts.length; context++) {
      groupOf[context] = symbols[context].length == 0 ? widest : groupOf[context];
    }
  }

  private static long variety(int[] counts) {
    return Arrays.stream(counts).filter(count -> count > 0).count();
  }

  private List<int[]> pricesOfGroups() {
    List<int[]> prices = new ArrayList<>();
    for (int[] sum : sums()) {
      prices.add(prices(sum));
    }
    return prices;
  }

  private long cost(int context, int[] prices) {
    long cost = 0;
    for (int symbol : symbols[context]) {
      cost += (long) counts[context][symbol] * prices[symbol];
    }
    return cost;
  }

  private static int[] prices(int[] counts) {
    int total = 0;
    for (int count : counts) {
      total += COUNT_SCALE * count + 1;
    }
    int[] prices = new int[counts.length];
    for (int symbol = 0; symbol < prices.length; symbol++) {
      prices[symbol] = Log2.of(total) - Log2.of(COUNT_SCALE * counts[symbol] + 1);
    }
    return prices;
  }
}
