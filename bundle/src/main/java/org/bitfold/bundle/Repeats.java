package org.bitfold.bundle;

import java.util.Arrays;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * Estimates how much of a block occurs twice, at any distance, in a small fraction of the time that
 * a search for matches takes.
 *
 * <p>A few places are picked, and the 32 pieces that start at each and just after it are noted. A
 * walk in steps of 32 then meets one of those pieces in every other copy of the place.
 */
final class Repeats {
  static final int MIN_LENGTH = 1 << 16;
  private static final int PLACES = 64;
  private static final int STEP = 32;
  private static final int PIECE = 16;
  private static final int TABLE_BITS = 14;

  private Repeats() {}

  /**
   * Returns the share of the places that are repeated, in a block of {@link #MIN_LENGTH} or more.
   */
  static double share(Source block) {
    byte[] bytes = block.array();
    int spacing = (block.remaining() - STEP - PIECE) / PLACES;
    int[] noted = new int[1 << TABLE_BITS];
    for (int place = 0; place < PLACES; place++) {
      for (int i = 0, at = block.position() + place * spacing + spacing / 2; i < STEP; i++, at++) {
        noted[slot(bytes, at)] = at;
      }
    }
    long repeated = 0;
    for (int at = block.position(); at <= block.limit() - PIECE; at += STEP) {
      int other = noted[slot(bytes, at)];
      if (other != 0
          && other != at
          && Arrays.equals(bytes, at, at + PIECE, bytes, other, other + PIECE)) {
        repeated |= 1L << ((other - block.position()) / spacing);
      }
    }
    return (double) Long.bitCount(repeated) / PLACES;
  }

  private static int slot(byte[] bytes, int at) {
    return (int)
        (((Words.getLong(bytes, at) * 31 + Words.getLong(bytes, at + Long.BYTES))
                * 0x9E3779B97F4A7C15L)
            >>> -TABLE_BITS);
  }
}
