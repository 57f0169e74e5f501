package org.bitfold.internal.records.write;

import java.util.Arrays;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.RowPredictor.Keyed;
import org.bitfold.internal.records.format.Span;

/**
 * Finds the values of a list that occurred before. If its hash table is crowded it misses some,
 * which then count as new.
 */
final class Census {
  /** After this many collisions a value counts as new, which keeps the time linear. */
  private static final int MAX_PROBES = 8;

  private final int[] table;

  Census(int maxCount) {
    table = new int[Keyed.slots(maxCount)];
  }

  static long memory(int maxCount) {
    return (long) Integer.BYTES * Keyed.slots(maxCount);
  }

  /** Lends the table to other searches, to save memory. It is large enough for {@link Keyed}. */
  int[] table() {
    return table;
  }

  /** Notes how far back each number last occurred, or 0, and returns how many are new. */
  int findDistances(Longs list, ValueRange range, Longs distances) {
    return range.isBelow(Keyed.slots(list.count()))
        ? findByValue(list, range, distances)
        : findByHash(list, distances);
  }

  /** Returns how far back the last row is, or 0 if it is the -1 of an empty slot. */
  private static int distance(int row, int last) {
    return (row - last) & ~Branchless.maskIfNegative(last);
  }

  private int findByValue(Longs list, ValueRange range, Longs distances) {
    int[] table = this.table;
    long min = range.min();
    Arrays.fill(table, 0, (int) (range.max() - min) + 1, -1);
    int distinct = 0;
    for (int row = 0; row < list.count(); row++) {
      int slot = (int) (list.get(row) - min);
      int last = table[slot];
      table[slot] = row;
      distances.set(row, distance(row, last));
      distinct += Branchless.oneIfNegative(last);
    }
    return distinct;
  }

  private int findByHash(Longs list, Longs distances) {
    int[] table = this.table;
    int mask = Keyed.slots(list.count()) - 1;
    int shift = Long.numberOfLeadingZeros(mask);
    Arrays.fill(table, 0, mask + 1, -1);
    int distinct = 0;
    for (int row = 0; row < list.count(); row++) {
      long value = list.get(row);
      int slot = (int) ((value * GoldenRatio.FRACTION_64) >>> shift);
      int last = table[slot];
      for (int probes = 1; last >= 0 && list.get(last) != value; probes++) {
        slot = (slot + 1) & mask;
        last = probes == MAX_PROBES ? -1 : table[slot];
      }
      table[slot] = row;
      distances.set(row, distance(row, last));
      distinct += Branchless.oneIfNegative(last);
    }
    return distinct;
  }

  /**
   * Numbers texts in order of first sight, lists each once, and returns how many there are.
   *
   * @param hashes room for a hash of each entry
   */
  int number(byte[] bytes, Longs texts, Longs indices, Longs entries, Longs hashes) {
    int[] table = this.table;
    int mask = Keyed.slots(texts.count()) - 1;
    int shift = Long.numberOfLeadingZeros(mask);
    Arrays.fill(table, 0, mask + 1, -1);
    int distinct = 0;
    for (int row = 0; row < texts.count(); row++) {
      long text = texts.get(row);
      long hash = Lanes.hash(bytes, Span.start(text), Span.length(text));
      int slot = (int) (hash >>> shift);
      int index = table[slot];
      for (int probes = 1; index >= 0; probes++) {
        if (hashes.get(index) == hash && Lanes.sameIfHashed(bytes, entries.get(index), text)) {
          break;
        }
        slot = (slot + 1) & mask;
        index = probes == MAX_PROBES ? -1 : table[slot];
      }
      if (index < 0) {
        index = distinct++;
        table[slot] = index;
        entries.set(index, text);
        hashes.set(index, hash);
      }
      indices.set(row, index);
    }
    return distinct;
  }
}
