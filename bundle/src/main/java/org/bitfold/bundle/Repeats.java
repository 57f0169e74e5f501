package org.bitfold.bundle;

import java.util.Arrays;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * Estimates how much of a block occurs twice, at any distance, in a small fraction of the time that
 * a search for matches takes.
 *
 * <p>At each of 64 places, the 16-byte pieces at 32 consecutive offsets go into a hash table. A
 * scan in steps of 32 bytes then hits one of those pieces in any copy of the place, whatever its
 * alignment.
 */
final class Repeats {
  /** The shortest block that is estimated. */
  static final int MIN_LENGTH = 1 << 16;

  /** One for each bit of the long that marks the repeated places. */
  private static final int PLACES = Long.SIZE;

  private static final int STEP = 32;
  private static final int PIECE = 2 * Long.BYTES;

  /** Eight slots for each of the {@code PLACES * STEP} pieces, so that few are overwritten. */
  private static final int TABLE_BITS = 14;

  /** Weights a piece's first word, so that the order of the two words matters. */
  private static final int FIRST_WORD_FACTOR = 31;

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
    return Hashes.slot(
        (Words.getLong(bytes, at) * FIRST_WORD_FACTOR + Words.getLong(bytes, at + Long.BYTES))
            * Hashes.SPREAD,
        TABLE_BITS);
  }
}
