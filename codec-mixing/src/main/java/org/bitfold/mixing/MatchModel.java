package org.bitfold.mixing;

import java.util.Arrays;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.mixing.model.Past;

/**
 * Follows the longest match: the last place where the recent bytes occurred. It expects the byte
 * that came next there. A match outlives a few wrong bytes, since copies often differ a little.
 *
 * <p>Places are looked up by the last 16 bytes and by the last 5. A place is examined one byte
 * after it is looked up, so that the wait for its bytes overlaps with other waits for memory.
 */
final class MatchModel {
  /** A match of this length is trusted, and no other is looked for. */
  static final int LONG = 16;

  private static final int SHORT = 5;
  private static final int MAX_LENGTH = 65_535;

  /** A candidate is compared over at most this many bytes. */
  private static final int MAX_COMPARED = 32;

  /** A match is dropped after more wrong bytes than this, unless it grows long in between. */
  private static final int MAX_MISSES = 8;

  // The limits of the table's size, as powers of two.
  private static final int MIN_BITS = 10;
  private static final int MAX_BITS = 22;

  // An entry, whose 26 bits of position cover the largest block:
  //
  //   bits 31..6       5..0
  //        position    check: bits 37..32 of the hash
  private static final int CHECK_BITS = 6;
  private static final int CHECK_MASK = (1 << CHECK_BITS) - 1;

  private int[] entries = {};
  private int shift;

  /** The position of the expected byte, or 0 if there is no match. */
  private int pointer;

  private int length;
  private int misses;
  private long longHash;
  private long shortHash;
  private int longCandidate;
  private int shortCandidate;

  static int memory(int blockLength) {
    return Integer.BYTES << bits(blockLength);
  }

  private static int bits(int blockLength) {
    return BinaryDigits.ofTableIndex(blockLength, MIN_BITS, MAX_BITS);
  }

  void reset(int blockLength) {
    int size = 1 << bits(blockLength);
    shift = Long.SIZE - bits(blockLength);
    if (entries.length < size) {
      // Lets go of the old array first, so that the heap need not hold both.
      entries = new int[0];
      entries = new int[size];
    } else {
      Arrays.fill(entries, 0, size, 0);
    }
    forget();
  }

  void forget() {
    pointer = 0;
    length = 0;
    misses = 0;
    longCandidate = 0;
    shortCandidate = 0;
  }

  /** Records a place in bytes that are not modelled, in case they come again. */
  void record(Past past) {
    long hash = longHash(past);
    entries[slot(hash)] = entry(past, hash);
  }

  /**
   * Prefetches what {@link #search} will need. The caller must store the result, or the JIT drops
   * the loads.
   */
  int prepare(Past past) {
    longHash = longHash(past);
    shortHash = past.lastBytes(SHORT) * GoldenRatio.FRACTION_64;
    return entries[slot(longHash)]
        + entries[slot(shortHash)]
        + past.at(longCandidate)
        + past.at(shortCandidate);
  }

  void search(Past past) {
    if (length < LONG) {
      consider(past, longCandidate);
    }
    if (length < SHORT) {
      consider(past, shortCandidate);
    }
    shortCandidate = exchange(past, shortHash);
    longCandidate = exchange(past, longHash);
  }

  /** Returns the expected byte, or -1. */
  int expected(Past past) {
    return pointer > 0 ? past.at(pointer) : -1;
  }

  int length() {
    return length;
  }

  int misses() {
    return misses;
  }

  /** Moves on past a byte. */
  void follow(Past past, int value) {
    if (pointer == 0) {
      return;
    }
    if (past.at(pointer++) == value) {
      length = Math.min(MAX_LENGTH, length + 1);
      misses = length > LONG ? 0 : misses;
    } else {
      length = 0;
      pointer = ++misses > MAX_MISSES ? 0 : pointer;
    }
  }

  private void consider(Past past, int candidate) {
    if (candidate == pointer) {
      return;
    }
    int most = Math.min(MAX_COMPARED, candidate);
    int equal = 0;
    while (equal < most && past.at(candidate - 1 - equal) == past.at(past.length() - 1 - equal)) {
      equal++;
    }
    if (equal >= SHORT && equal > length) {
      pointer = candidate;
      length = equal;
      misses = 0;
    }
  }

  /** Records the present place, and returns the position after the one that it displaces, or 0. */
  private int exchange(Past past, long hash) {
    int old = entries[slot(hash)];
    int entry = entry(past, hash);
    entries[slot(hash)] = entry;
    int position = old >>> CHECK_BITS;
    boolean holds = ((old ^ entry) & CHECK_MASK) == 0 && position > 0 && position < past.length();
    return holds ? position + 1 : 0;
  }

  private static long longHash(Past past) {
    return (Long.rotateLeft(past.eightBefore() * GoldenRatio.FRACTION_64, Integer.SIZE)
            + past.lastEight())
        * GoldenRatio.FRACTION_64;
  }

  private int slot(long hash) {
    return (int) (hash >>> shift);
  }

  private static int entry(Past past, long hash) {
    return (past.length() << CHECK_BITS) | ((int) (hash >>> Integer.SIZE) & CHECK_MASK);
  }
}
