package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.records.RecordsTerms.K;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.bitfold.conformance.twin.entropy.RangeTwin;

/** The counters and weights behind the decisions of one list of modelled numbers. */
final class RecordsModel {
  private static final int STAGES = 4;
  private static final int LEVELS = 6;

  private static final class Counter {
    int check;
    int q = 32_768;
    int count;
  }

  private final RangeTwin range;
  private final int b;
  private final Map<Long, Counter> counters = new HashMap<>();
  private final long[][][] weights;

  RecordsModel(RangeTwin range, int b, int inputs) {
    this.range = range;
    this.b = b;
    weights = new long[STAGES][inputs][LEVELS];
    for (long[][] ofStage : weights) {
      for (long[] ofInput : ofStage) {
        Arrays.fill(ofInput, 1, LEVELS, 65_536 / inputs);
      }
    }
  }

  int decide(long[] hashes, long key, int stage) {
    Counter[] selected = select(hashes, key);
    int[] levels = new int[selected.length];
    long[] values = new long[selected.length];
    long sum = 0;
    for (int i = 0; i < selected.length; i++) {
      levels[i] = Math.min(5, RecordsTerms.bits(selected[i].count));
      values[i] = value(selected[i]);
      sum += values[i] * weights[stage][i][levels[i]];
    }
    double z = (double) limit(sum >> 16, -3071, 3071);
    int p = (int) limit(Math.round(65_536 / (1 + Math.exp(-z / 256))), 1, 65_535);
    int bit = range.bit(p);
    for (int i = 0; i < selected.length; i++) {
      long change = (values[i] * (65_536L * bit - p) + (1 << 13)) >> 14;
      long[] ofInput = weights[stage][i];
      ofInput[levels[i]] = limit(ofInput[levels[i]] + change, -(1 << 22), 1 << 22);
    }
    update(selected, bit);
    return bit;
  }

  /** A decision whose bit is known. */
  void observe(long[] hashes, long key, int bit) {
    update(select(hashes, key), bit);
  }

  private Counter[] select(long[] hashes, long key) {
    Counter[] selected = new Counter[hashes.length];
    for (int i = 0; i < hashes.length; i++) {
      long product = (hashes[i] + key) * K;
      Counter counter = counters.computeIfAbsent(product >>> (64 - b), index -> new Counter());
      int check = (int) (product >>> (56 - b)) & 255;
      if (counter.check != check) {
        counter.check = check;
        counter.q = 32_768;
        counter.count = 0;
      }
      selected[i] = counter;
    }
    return selected;
  }

  private static long value(Counter counter) {
    int t = counter.q >> 4;
    return counter.count == 0 ? 128 : Math.round(256 * Math.log((t + 0.5) / (4095.5 - t)));
  }

  private static void update(Counter[] selected, int bit) {
    for (Counter counter : selected) {
      counter.q += ((65_535 * bit - counter.q) * (65_536 / (2 * counter.count + 3))) >> 15;
      counter.count = Math.min(255, counter.count + 1);
    }
  }

  private static long limit(long value, long min, long max) {
    return Math.max(min, Math.min(max, value));
  }
}
