package org.bitfold.internal.matching;

import java.util.Arrays;
import org.bitfold.codec.Words;

/**
 * What every parser needs to find and measure matches.
 *
 * <p>A table entry is a position in the window above six more bits of its hash, the tag. Comparing
 * tags turns away most false candidates without fetching their bytes from far off in memory.
 */
final class Matches {
  static final int TAG_BITS = 6;
  static final int TAG_MASK = (1 << TAG_BITS) - 1;

  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private Matches() {}

  /** Returns a table of zeros, with at most 2^maxBits entries and no more than the window needs. */
  static int[] emptyTable(int[] old, int windowSize, int maxBits) {
    int size = tableSize(windowSize, maxBits);
    if (old.length != size) {
      return new int[size];
    }
    Arrays.fill(old, 0);
    return old;
  }

  static int tableSize(int windowSize, int maxBits) {
    return Math.min(1 << maxBits, fullTableSize(windowSize));
  }

  /** Returns the size of a table with an entry for each position of a window. */
  static int fullTableSize(int windowSize) {
    return Integer.highestOneBit(Math.max(64, Math.min(windowSize, Parser.MAX_WINDOW) - 1)) * 2;
  }

  /** Returns the factor with which {@link #hash} sees a word's first bytes alone. */
  static long factor(int bytes) {
    return MULTIPLIER << (64 - 8 * bytes);
  }

  /**
   * Only a product's top bits depend on every byte, so they are swapped down to where masks look.
   */
  static int hash(long word, long factor) {
    return Integer.reverseBytes((int) ((word * factor) >>> Integer.SIZE));
  }

  static int slot(int hash, int[] table) {
    return hash & (table.length - 1);
  }

  static int entry(int position, int hash) {
    return (position << TAG_BITS) | (hash >>> -TAG_BITS);
  }

  static boolean hasTag(int entry, int hash) {
    return (entry & TAG_MASK) == hash >>> -TAG_BITS;
  }

  /** Returns how many bytes from {@code at}, and before {@code limit}, equal the earlier ones. */
  static int length(byte[] bytes, int earlier, int at, int limit) {
    int length = 0;
    while (at + length <= limit - Long.BYTES) {
      long difference = Words.getLong(bytes, earlier + length) ^ Words.getLong(bytes, at + length);
      if (difference != 0) {
        return length + (Long.numberOfTrailingZeros(difference) >>> 3);
      }
      length += Long.BYTES;
    }
    while (at + length < limit && bytes[earlier + length] == bytes[at + length]) {
      length++;
    }
    return length;
  }

  /**
   * Returns where a match ends, or a place past {@code last} if it goes on. Reads no further than
   * the eight bytes from {@code last}, or from {@code at} if that is greater.
   */
  static int end(byte[] bytes, int at, int offset, int last) {
    // Most matches end in their first word, and a test of its own for that is 7% faster overall.
    long difference = Words.getLong(bytes, at - offset) ^ Words.getLong(bytes, at);
    if (difference != 0) {
      return at + (Long.numberOfTrailingZeros(difference) >>> 3);
    }
    int next = Math.min(at + Long.BYTES, last);
    do {
      difference = Words.getLong(bytes, next - offset) ^ Words.getLong(bytes, next);
      next += Long.BYTES;
      // One branch for both reasons to stop, since the second is rare.
    } while ((difference | ((last - next) >> 31)) == 0);
    return next - Long.BYTES + (Long.numberOfTrailingZeros(difference) >>> 3);
  }

  /** Returns where a match that holds from {@code at} starts, but not before {@code floor}. */
  static int start(byte[] bytes, int at, int offset, int floor) {
    // One comparison of words settles nearly every case. Near the array's start it is made void.
    int earlier = at - offset - Long.BYTES;
    int inside = Math.max(earlier, 0);
    long difference =
        (Words.getLong(bytes, inside) ^ Words.getLong(bytes, inside + offset)) & ~(earlier >> 31);
    if (difference != 0) {
      return Math.max(floor, at - (Long.numberOfLeadingZeros(difference) >>> 3));
    }
    int start = at;
    int before = at - offset;
    // One branch for both reasons to stop. At the floor, a byte that does not count is read.
    do {
      before = Math.max(before - 1, 0);
    } while (((bytes[before] ^ bytes[before + offset]) | ((--start - floor) >> 31)) == 0);
    return start + 1;
  }

  /** Word by word and in order, so it is right for any overlap of a word or more. */
  static void copyTwoWords(byte[] source, int from, byte[] target, int to) {
    Words.putLong(target, to, Words.getLong(source, from));
    Words.putLong(target, to + Long.BYTES, Words.getLong(source, from + Long.BYTES));
  }

  /**
   * Returns how far to move after a miss: further, the longer nothing has matched. The hash varies
   * the longest strides, so that two copies of noise cannot be out of step all the way.
   */
  static int stride(int unmatched, int hash) {
    return unmatched < 128 ? 1 : 1 + Math.min(unmatched >> 7, 32 + (hash & 31));
  }
}
