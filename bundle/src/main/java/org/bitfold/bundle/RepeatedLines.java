package org.bitfold.bundle;

import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * Estimates how many lines of a block are whole copies of an earlier line. Matches code such a line
 * at once, where columns may have to code each of its values again.
 */
final class RepeatedLines {
  /**
   * Only this much of a block is read. Matches gain less on lines whose copies lie further apart.
   */
  private static final int MAX_READ = 1 << 17;

  private static final int TABLE_BITS = 13;
  private static final int HASH_ROTATION = 29;

  // The hash of a line. The table stores the check in place of the line.
  //  63  51   50    49   18 17     0
  // | slot | unused | check | unused |
  private static final int CHECK_SHIFT = 18;

  // The lowest and the highest bit of each byte.
  private static final long ONES = 0x0101010101010101L;
  private static final long TOPS = 0x8080808080808080L;

  private RepeatedLines() {}

  /** Returns the share of the bytes in repeated lines, in the second half of what it reads. */
  static double share(Source block) {
    byte[] bytes = block.array();
    int length = Math.min(MAX_READ, block.remaining());
    int half = block.position() + length / 2;
    int[] seen = new int[1 << TABLE_BITS];
    long hash = 0;
    int repeated = 0;
    for (int at = block.position(), start = at; at <= block.position() + length - Long.BYTES; ) {
      long word = Words.getLong(bytes, at);
      long lineFeed = firstLineFeed(word);
      hash = Long.rotateLeft(hash * Hashes.SPREAD, HASH_ROTATION) + (word & bitsThrough(lineFeed));
      if (lineFeed == 0) {
        at += Long.BYTES;
        continue;
      }
      at += Long.numberOfTrailingZeros(lineFeed) / Byte.SIZE + 1;
      hash *= Hashes.SPREAD;
      int slot = Hashes.slot(hash, TABLE_BITS);
      int check = (int) (hash >>> CHECK_SHIFT);
      repeated += seen[slot] == check && start >= half ? at - start : 0;
      seen[slot] = check;
      start = at;
      hash = 0;
    }
    return 2.0 * repeated / length;
  }

  /** Returns a mask whose lowest set bit is the top bit of the first line feed, or 0 if none. */
  private static long firstLineFeed(long word) {
    // The XOR turns line feeds into zeros, and subtracting 1 from a zero byte sets its top bit.
    long others = word ^ ('\n' * ONES);
    return (others - ONES) & ~others & TOPS;
  }

  /** Returns all bits up to and including the lowest set bit, or all 64 if none is set. */
  private static long bitsThrough(long mask) {
    return mask ^ (mask - 1);
  }
}
