package org.bitfold.internal.matching;

import java.util.Arrays;
import org.bitfold.codec.Words;

/**
 * Finds long repeats at any distance, such as a second copy of a file. A table that records every
 * position has forgotten the first copy by then.
 *
 * <p>Only every 32nd position is recorded. Among any 32 consecutive positions in the second copy,
 * one therefore corresponds to a recorded position in the first.
 */
final class FarRepeats {
  private static final int SPACING = 32;

  /** The table has at most 2^this entries. */
  private static final int MAX_BITS = 17;

  /** Shorter repeats are ignored. */
  private static final int MIN_LENGTH = 256;

  /** The positions this near to a repeat's end keep their own candidates. */
  private static final int TAIL = MIN_LENGTH / 2;

  private static final long FACTOR = Matches.factor(Long.BYTES);

  private int[] table = {};
  private int base;
  private int next;

  void start(int from, int to) {
    table = Matches.emptyTable(table, (to - from) / SPACING, MAX_BITS);
    base = from;
    next = from;
  }

  /**
   * Looks for a repeat near {@code from}. If it is longer than the candidate's match there, it
   * becomes the candidate of the positions after it, so that the parser cannot step over it.
   *
   * @param offsets the candidates of the positions from {@code first} to {@code stop}
   */
  void suggest(byte[] bytes, int from, int last, int[] offsets, int first, int stop) {
    for (; next < from; next += SPACING) {
      int hash = Matches.hash(Words.getLong(bytes, next), FACTOR);
      table[Matches.slot(hash, table)] = Matches.entry(next - base, hash);
    }
    for (int at = from; at < Math.min(stop, from + SPACING); at++) {
      int hash = Matches.hash(Words.getLong(bytes, at), FACTOR);
      int entry = table[Matches.slot(hash, table)];
      int offset = at - base - Matches.position(entry);
      int end = Matches.hasTag(entry, hash) ? Matches.end(bytes, at, offset, last) : at;
      if (end - at >= MIN_LENGTH) {
        int near = offsets[at - first];
        if (near == 0 || near > at - base || Matches.end(bytes, at, near, last) < end) {
          Arrays.fill(offsets, at - first, Math.min(stop, end - TAIL) - first, offset);
        }
        return;
      }
    }
  }

  long memory(int size) {
    return (long) Integer.BYTES * Matches.tableSize(size / SPACING, MAX_BITS);
  }
}
