package org.bitfold.internal.matching;

import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.Branchless;

/**
 * Finds, for each position of a stretch of input, the nearest earlier position that shares its
 * first 4 bytes, the nearest that shares its first 7, and so on. Each length has its own hash
 * table.
 *
 * <p>A parser needs no other matches, since a match is worth a larger offset only if it is longer.
 * A hash chain finds them too, but each of its steps waits for memory and ends in a branch. These
 * look-ups are independent, so the processor overlaps them.
 */
final class Candidates {
  /**
   * One hash table.
   *
   * @param length how many bytes the hash spans
   * @param bits the table has at most 2^bits entries; each bit past {@link #MAX_BITS} doubles the
   *     rate of false offsets
   */
  record Table(int length, int bits) {}

  /** Up to this many slot bits, the slot and the check share no bit. See {@link #exchange}. */
  private static final int MAX_BITS = 20;

  private static final int CHECK_SHIFT = Long.SIZE - MAX_BITS - Integer.SIZE;
  private static final long WORD_FACTOR = Matches.factor(Long.BYTES);

  /** The inner loops are called for this many positions at a time. See {@link StepwiseParser}. */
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

  /** Returns a table's offsets, by position in the stretch. A few come from hash collisions. */
  int[] offsets(int table) {
    return offsets[table];
  }

  /** Looks up and records each position of a stretch in one table. No byte from limit is read. */
  void find(int table, byte[] bytes, int from, int to, int limit) {
    int length = shapes.get(table).length;
    int[] row = offsets[table];
    // A hash loads a whole word even for a shorter length, so the last positions get no candidate.
    int loaded = Math.max(length, Long.BYTES);
    int count = Math.max(0, Math.min(to, limit - loaded + 1) - from);
    assert count == 0 || from + count - 1 + loaded <= bytes.length;
    for (int first = 0; first < count; first += STEP) {
      int stop = Math.min(count, first + STEP);
      if (length <= Long.BYTES) {
        findShort(bytes, from, Matches.factor(length), tables[table], row, first, stop);
      } else {
        findLong(bytes, from, length - Long.BYTES, tables[table], row, first, stop);
      }
      clearOutOfWindow(from - base, row, first, stop);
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

  /** Hashes only the first eight bytes and the last eight. The parser compares the rest. */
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
   *
   * <pre>
   *  63      44 43           12 11       0
   * |   slot   |     check     |  unused  |
   * </pre>
   *
   * As many of the hash's top bits as the table needs choose the slot. An entry is the check plus
   * the position. So equal checks cancel and leave the offset, and unequal ones nearly always leave
   * a number far outside the window.
   */
  private static int exchange(int[] table, long hash, int position) {
    int mask = table.length - 1;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask)) & mask;
    int entry = (int) (hash >>> CHECK_SHIFT) + position;
    int difference = entry - table[slot];
    table[slot] = entry;
    return difference;
  }

  /** Clears the differences that reach outside the window. The JIT makes vector code of this. */
  private static void clearOutOfWindow(int start, int[] row, int first, int stop) {
    int reach = start + stop;
    for (int i = first; i < stop; i++) {
      row[i] &= ~Branchless.maskIfNegative(row[i] | (reach - row[i]));
    }
  }

  /**
   * Returns for each position the offset from the table of the greatest length that has one. This
   * overwrites the first table's offsets.
   */
  int[] longestOffsets(int count) {
    for (int table = 1; table < offsets.length; table++) {
      overlay(offsets[0], offsets[table], count);
    }
    return offsets[0];
  }

  private static void overlay(int[] shorter, int[] longer, int count) {
    for (int i = 0; i < count; i++) {
      // Keeps the shorter table's offset only where the longer table's is 0.
      shorter[i] = longer[i] | (shorter[i] & Branchless.maskIfNegative(longer[i] - 1));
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
