package org.bitfold.predictive.numbers;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Writes each distinct value once, and then an index for every value. In the order of size, indexes
 * rise and fall as the values do; in the order of frequency, the common ones are small.
 */
final class DictionaryStep {
  private static final int MAX_ENTRIES = 1 << 15;

  /** After this many collisions the dictionary is given up, so hostile values take linear time. */
  private static final int MAX_PROBES = 128;

  /** Keeps the top 20 bits of a hash, which is more than the largest table needs. */
  private static final int HASH_SHIFT = 44;

  /** By hash: 0, or one more than the number of an entry. */
  private int[] slots = {};

  private long[] entries = {};

  /** By entry: how often it occurs, and its place in the table. */
  private int[] counts = {};

  private int[] places = {};

  private int mask;
  private int size;

  static long memory(int count) {
    // Sorting may copy the entries.
    return (long) capacity(count) * (4 * Integer.BYTES + 2 * Long.BYTES + 2 * Integer.BYTES);
  }

  private static int capacity(int count) {
    return Math.min(MAX_ENTRIES, 1 + count / 2);
  }

  /** Finds the distinct values, and returns false if there are too many. */
  boolean collect(Column column) {
    int capacity = capacity(column.count());
    mask = 4 * Integer.highestOneBit(capacity) - 1;
    if (entries.length < capacity) {
      slots = new int[mask + 1];
      entries = new long[capacity];
      counts = new int[capacity];
      places = new int[capacity];
    }
    Arrays.fill(slots, 0, mask + 1, 0);
    size = 0;
    for (int i = 0; i < column.count(); i++) {
      int slot = slot(column.get(i));
      if (slot < 0 || (slots[slot] == 0 && size == capacity)) {
        return false;
      }
      if (slots[slot] == 0) {
        entries[size] = column.get(i);
        counts[size] = 0;
        slots[slot] = ++size;
      }
      counts[slots[slot] - 1]++;
    }
    return true;
  }

  private int slot(long value) {
    int slot =
        (int) (((value ^ (value >>> Integer.SIZE)) * GoldenRatio.FRACTION_64) >>> HASH_SHIFT)
            & mask;
    for (int probes = 0; slots[slot] != 0 && entries[slots[slot] - 1] != value; probes++) {
      if (probes == MAX_PROBES) {
        return -1;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  int size() {
    return size;
  }

  /** Returns the bits that an index takes if each is coded alone. */
  double entropy(int total) {
    return Costs.entropy(counts, size, total);
  }

  /** Fills a column with the entries in ascending order, as floats or as integers. */
  void sortBySize(Column table, boolean floats) {
    for (int i = 0; i < size; i++) {
      table.values()[i] = floats ? flipNegative(entries[i]) : entries[i];
    }
    Arrays.sort(table.values(), 0, size);
    for (int i = 0; i < size && floats; i++) {
      table.values()[i] = flipNegative(table.get(i));
    }
  }

  /**
   * Maps a float's sign-extended bits to a key that sorts as the float does. It is its own inverse.
   */
  static long flipNegative(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  void sortByFrequency(Column table) {
    // A sort key, which puts the commonest entry first:
    //
    //   bits 63..32             31..0
    //        minus its count    number of the entry
    for (int i = 0; i < size; i++) {
      table.values()[i] = ((long) -counts[i] << Integer.SIZE) + i;
    }
    Arrays.sort(table.values(), 0, size);
    for (int i = 0; i < size; i++) {
      table.values()[i] = entries[(int) table.get(i)];
    }
  }

  /** Replaces values by their places in a table. */
  void index(Column column, Column table) {
    for (int i = 0; i < size; i++) {
      places[slots[slot(table.get(i))] - 1] = i;
    }
    long[] values = column.values();
    for (int at = column.from(); at < column.to(); at++) {
      values[at] = places[slots[slot(values[at])] - 1];
    }
  }

  static void read(Source in, Column column, ColumnReader reader) throws IOException {
    Column table = reader.spare(in.readVarint("the size of a dictionary", 1, column.count()));
    reader.read(in, table);
    reader.read(in, column);
    long[] values = column.values();
    for (int at = column.from(); at < column.to(); at++) {
      if (values[at] < 0 || values[at] >= table.count()) {
        throw new CorruptDataException(
            "an index is " + values[at] + ", expected 0 to " + (table.count() - 1));
      }
      values[at] = table.get((int) values[at]);
    }
  }
}
