package org.bitfold.internal.records.write;

import java.util.Arrays;
import org.bitfold.internal.records.format.Longs;

/**
 * Sorts a dictionary of numerals by value. Its indices then rise and fall as the numbers do, and
 * can be predicted like them, even if many cells are empty or say {@code NA}.
 */
final class NumericOrder {
  /** With more distinct values than this share, the order of first sight is worth more. */
  static final double MAX_DISTINCT = 0.25;

  /** An entry is sorted by a long that has its value in the high bits, and its index in these. */
  private static final int INDEX_BITS = 16;

  private static final long INDEX_MASK = (1 << INDEX_BITS) - 1;

  /** Fewer numbers have no order to speak of. */
  private static final int MIN_ENTRIES = 8;

  private NumericOrder() {}

  /** Changes both lists, or neither if the entries are not mostly numerals. */
  static void sort(byte[] bytes, Longs entries, Longs indices) {
    int count = entries.count();
    Numeral numeral = new Numeral();
    if (count < MIN_ENTRIES
        || count > INDEX_MASK
        || count > MAX_DISTINCT * indices.count()
        || !numeral.scan(bytes, entries.get(count / 2))) {
      return;
    }
    long[] keys = new long[count];
    int others = 0;
    for (int i = 0; i < count; i++) {
      boolean isNumeral = numeral.scan(bytes, entries.get(i));
      others += isNumeral ? 0 : 1;
      long value =
          isNumeral ? sortable(Double.doubleToRawLongBits(numeral.value())) : Long.MIN_VALUE;
      keys[i] = (value & ~INDEX_MASK) | i;
    }
    if (others > 1 + count / TextSample.TEXTS_PER_EXCEPTION) {
      return;
    }
    Arrays.sort(keys);
    int[] places = new int[count];
    for (int place = 0; place < count; place++) {
      int index = (int) (keys[place] & INDEX_MASK);
      places[index] = place;
      keys[place] = entries.get(index);
    }
    System.arraycopy(keys, 0, entries.cells(), entries.from(), count);
    for (int row = 0; row < indices.count(); row++) {
      indices.set(row, places[(int) indices.get(row)]);
    }
  }

  /** Makes the bits of doubles sort as the doubles do, or undoes that. */
  static long sortable(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }
}
