package org.bitfold.internal.matching;

import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Words;

/**
 * For each position of a stretch, the nearest earlier place that shares its first 4 bytes, its
 * first 7, and so on: one hash table for each length.
 *
 * <p>Those are just the matches that a parser can want, since a match is worth a longer offset only
 * if it is longer. A chain or a row finds them too, but each of its steps waits for memory and ends
 * in a branch. These look-ups are independent and overlap.
 */
final class Candidates {
  /**
   * One hash table.
   *
   * @param length how many bytes the hash spans
   * @param bits the table has at most 2^bits entries; each bit past 20 doubles the false offsets
   */
  record Table(int length, int bits) {}

  private static final int MAX_BITS = 20;
  private static final long WORD_FACTOR = Matches.factor(Long.BYTES);

  /** The kernels are called for this many positions at a time. See {@link StepwiseParser}. */
  private static final int STEP = 1 << 10;

  private final List<Table> shapes;
  private final int[][] tables;
  private final int maxStretch;

  /** By table, then by position in the stretch; 0 for none. */
  private final int[][] offsets;

  private int base;

  /** Takes tables in order of length. */
  Candidates(List<Table> shapes, int maxStretch) {
    this.shapes = shapes;
    this.maxStretch = maxStretch;
    tables = new int[shapes.size()][0];
    offsets = new int[shapes.size()][0];
  }

  void start(int from, int to) {
    int stretch = Math.min(maxStretch, to - from);
    for (int i = 0; i < tables.length; i++) {
      tables[i] = Matches.emptyTable(tables[i], to - from, shapes.get(i).bits);
      if (offsets[i].length < stretch) {
        // Lets go of the old array first, so that the heap need not hold both.
        offsets[i] = new int[0];
        offsets[i] = new int[stretch];
      }
    }
    base = from;
  }

  int tables() {
    return tables.length;
  }

  int longestLength() {
    return shapes.get(tables.length - 1).length;
  }

  /** Returns a table's offsets, by position in the stretch. A few are false by chance. */
  int[] offsets(int table) {
    return offsets[table];
  }

  /** Looks up and records each position of a stretch in one table. No byte from limit is read. */
  void find(int table, byte[] bytes, int from, int to, int limit) {
    int length = shapes.get(table).length;
    int[] row = offsets[table];
    int count = Math.max(0, Math.min(to, limit - Math.max(length, Long.BYTES) + 1) - from);
    for (int first = 0; first < count; first += STEP) {
      int stop = Math.min(count, first + STEP);
      if (length <= Long.BYTES) {
        findShort(bytes, from, Matches.factor(length), tables[table], row, first, stop);
      } else {
        findLong(bytes, from, length - Long.BYTES, tables[table], row, first, stop);
      }
      dropStrangers(from - base, row, first, stop);
    }
    Arrays.fill(row, count, to - from, 0);
  }

  private void findShort(
      byte[] bytes, int from, long factor, int[] table, int[] row, int first, int stop) {
    int start = from - base;
    for (int i = first; i < stop; i++) {
      row[i] = exchange(table, Words.getLong(bytes, from + i) * factor, start + i);
    }
  }

  /** Mixes the first eight bytes with the last eight. Any between them are taken on trust. */
  private void findLong(
      byte[] bytes, int from, int tail, int[] table, int[] row, int first, int stop) {
    int start = from - base;
    for (int i = first; i < stop; i++) {
      long head = Long.rotateLeft(Words.getLong(bytes, from + i) * WORD_FACTOR, Integer.SIZE);
      long both = head + Words.getLong(bytes, from + i + tail);
      row[i] = exchange(table, both * WORD_FACTOR, start + i);
    }
  }

  /**
   * Records a position, and returns the difference between its entry and the one that it displaces.
   * The hash's top bits choose the slot, and an entry is the position plus 32 lower bits. So equal
   * hashes leave the offset, and others nearly always leave a number that is far too large.
   */
  private static int exchange(int[] table, long hash, int position) {
    int mask = table.length - 1;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask)) & mask;
    int entry = (int) (hash >>> (Integer.SIZE - MAX_BITS)) + position;
    int difference = entry - table[slot];
    table[slot] = entry;
    return difference;
  }

  /** Clears the differences that reach outside the window. The JIT makes vector code of this. */
  private static void dropStrangers(int start, int[] row, int first, int stop) {
    int reach = start + stop;
    for (int i = first; i < stop; i++) {
      row[i] &= ~((row[i] | (reach - row[i])) >> 31);
    }
  }

  /** Puts the offset from the longest table that has one in place of the first table's. */
  int[] longestOffsets(int count) {
    for (int table = 1; table < offsets.length; table++) {
      overlay(offsets[0], offsets[table], count);
    }
    return offsets[0];
  }

  private static void overlay(int[] shorter, int[] longer, int count) {
    for (int i = 0; i < count; i++) {
      shorter[i] = longer[i] | (shorter[i] & ((longer[i] - 1) >> 31));
    }
  }

  long memory(int size) {
    long entries = 0;
    for (Table shape : shapes) {
      entries += Matches.tableSize(size, shape.bits) + Math.min(maxStretch, size);
    }
    return Integer.BYTES * entries;
  }
}
