package org.bitfold.bundle;

import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * Estimates how many lines of a block are whole copies of an earlier line. Matches code such a line
 * at once, where columns may have to code each of its values again.
 */
final class RepeatedLines {
  /** Only this much of a block is read. Matches gain less on lines that repeat more seldom. */
  private static final int MAX_READ = 1 << 17;

  private static final int TABLE_BITS = 13;
  private static final long SPREAD = 0x9E3779B97F4A7C15L;
  private static final long ONES = 0x0101010101010101L;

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
      long others = word ^ ('\n' * ONES);
      // The lowest bit that this sets is the top bit of the first line feed.
      long lineFeed = (others - ONES) & ~others & (ONES << 7);
      hash = Long.rotateLeft(hash * SPREAD, 29) + (word & (lineFeed ^ (lineFeed - 1)));
      if (lineFeed == 0) {
        at += Long.BYTES;
        continue;
      }
      at += Long.numberOfTrailingZeros(lineFeed) / 8 + 1;
      hash *= SPREAD;
      int slot = (int) (hash >>> -TABLE_BITS);
      int check = (int) (hash >>> 18);
      repeated += seen[slot] == check && start >= half ? at - start : 0;
      seen[slot] = check;
      start = at;
      hash = 0;
    }
    return 2.0 * repeated / length;
  }
}
