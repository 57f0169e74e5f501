package org.bitfold.internal.matching;

import java.util.Arrays;
import org.bitfold.codec.Words;

/**
 * For each position of a chunk, the nearest earlier place that shares its first 3 bytes, its first
 * 4, and so on: one hash table for each length.
 *
 * <p>Those are just the matches that a parse by cost can want. A tree finds them too, but each of
 * its steps waits for memory, whereas these look-ups are independent and overlap. One table serves
 * a whole chunk before the next, and so stays in the cache.
 */
final class Candidates {
  private static final int MAX_BITS = 20;

  /** Rows a power of two apart would all compete for the same cache sets. */
  private static final int ROW_GAP = 80;

  private final int[] lengths;
  private final int[][] tables;

  /** By table, then by position in the chunk; 0 for none. */
  private int[] offsets = {};

  private int rowSize;
  private int base;
  private int end;

  Candidates(int[] lengths) {
    this.lengths = lengths.clone();
    tables = new int[lengths.length][0];
  }

  void start(int from, int to) {
    Arrays.setAll(tables, i -> Matches.emptyTable(tables[i], to - from, bits(lengths[i])));
    rowSize = rowSize(to - from);
    if (offsets.length < rowSize * lengths.length) {
      // Lets go of the old array first, so that the heap need not hold both.
      offsets = new int[0];
      offsets = new int[rowSize * lengths.length];
    }
    base = from;
    end = to;
  }

  private static int rowSize(int windowSize) {
    return Math.min(Chunk.MAX_SIZE, windowSize) + ROW_GAP;
  }

  int tables() {
    return lengths.length;
  }

  int offset(int table, int position) {
    return offsets[table * rowSize + position];
  }

  /** Looks a chunk up, and returns false, early, if it repeats next to nothing. */
  boolean find(byte[] bytes, int from, int to) {
    int scout = lengths.length / 3;
    find(scout, bytes, from, to);
    int repeats = 0;
    int byChance = (to - from) >> 12;
    for (int at = from; at < to && repeats <= byChance; at++) {
      int offset = offset(scout, at - from);
      repeats += offset != 0 && Words.getInt(bytes, at) == Words.getInt(bytes, at - offset) ? 1 : 0;
    }
    for (int table = 0; table < lengths.length && repeats > byChance; table++) {
      if (table != scout) {
        find(table, bytes, from, to);
      }
    }
    return repeats > byChance;
  }

  /**
   * Reads a byte at every candidate of some positions, to have them in the cache when the parser
   * comes to wait for them one by one. The caller must keep the result, or the JIT drops the reads.
   */
  int prefetch(byte[] bytes, int chunkStart, int from, int to) {
    int sum = 0;
    for (int table = 0; table < lengths.length; table++) {
      int row = table * rowSize - chunkStart;
      for (int at = from; at < to; at++) {
        sum += bytes[at - offsets[row + at]];
      }
    }
    return sum;
  }

  private void find(int index, byte[] bytes, int from, int to) {
    int[] table = tables[index];
    int[] offsets = this.offsets;
    int base = this.base;
    int span = Math.max(lengths[index], Long.BYTES);
    long factor = Matches.factor(Math.min(lengths[index], Long.BYTES));
    int tail = span - Long.BYTES;
    int stop = Math.max(from, Math.min(to, end - span + 1));
    int row = index * rowSize - from;
    // Hashing comes first, so that the loop which waits for memory is short and runs far ahead.
    for (int at = from; at < stop; at++) {
      long word = Words.getLong(bytes, at);
      if (tail > 0) {
        word +=
            Long.rotateLeft(Words.getLong(bytes, at + tail) * factor, 31)
                + Long.rotateLeft(Words.getLong(bytes, at + tail / 2), 13);
      }
      offsets[row + at] = Matches.hash(word, factor);
    }
    for (int at = from; at < stop; at++) {
      int hash = offsets[row + at];
      int slot = Matches.slot(hash, table);
      int entry = Matches.entry(at - base, hash);
      offsets[row + at] = entry - table[slot];
      table[slot] = entry;
    }
    // The difference of two entries is an offset above zeros, if their tags agree.
    for (int i = row + from; i < row + stop; i++) {
      offsets[i] =
          (offsets[i] >>> Matches.TAG_BITS) & (((offsets[i] & Matches.TAG_MASK) - 1) >> 31);
    }
    Arrays.fill(offsets, row + stop, row + to, 0);
  }

  long memory(int size) {
    return Arrays.stream(lengths)
        .mapToLong(length -> 4L * (Matches.tableSize(size, bits(length)) + rowSize(size)))
        .sum();
  }

  /** A short match pays only when it is near, so a small table serves. */
  private static int bits(int length) {
    return Math.min(MAX_BITS, 8 + 2 * length);
  }
}
