package org.bitfold.internal.matching;

import java.util.Arrays;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.BitCounts;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * What every parser needs to find and measure matches.
 *
 * <p>An entry of a hash table holds a position in the window, and the top bits of its hash:
 *
 * <pre>
 *  31           6 5     0
 * |   position   |  tag  |
 * </pre>
 *
 * Comparing tags rejects most false candidates without a cache miss to fetch their bytes.
 */
public final class Matches {
  /** The bytes that {@link #copyTwoWords} copies. */
  static final int TWO_WORDS = 2 * Long.BYTES;

  /** The bits that a position leaves free. */
  private static final int TAG_BITS = Integer.SIZE - Parser.WINDOW_BITS;

  private static final int TAG_MASK = (1 << TAG_BITS) - 1;
  private static final int TAG_SHIFT_IN_HASH = Integer.SIZE - TAG_BITS;

  private static final int MIN_TABLE_SIZE = 128;

  /** The stride grows by one for each 2^this bytes without a match. */
  private static final int STRIDE_SHIFT = 7;

  /** The stride stops growing between this and twice this, at a point that the hash chooses. */
  private static final int STRIDE_CAP = 32;

  private Matches() {}

  /** Returns a table of zeros, with at most 2^maxBits entries and no more than the window needs. */
  public static int[] emptyTable(int[] old, int windowSize, int maxBits) {
    int size = tableSize(windowSize, maxBits);
    if (old.length != size) {
      return new int[size];
    }
    Arrays.fill(old, 0);
    return old;
  }

  public static int tableSize(int windowSize, int maxBits) {
    return Math.min(1 << maxBits, fullTableSize(windowSize));
  }

  /** Returns the size of a table with an entry for each position of a window. */
  static int fullTableSize(int windowSize) {
    return Integer.highestOneBit(
            Math.max(MIN_TABLE_SIZE / 2, Math.min(windowSize, Parser.MAX_WINDOW) - 1))
        * 2;
  }

  /**
   * Returns the factor that makes {@link #hash} depend only on a word's first bytes. The shift
   * pushes the contribution of the other bytes out of the product.
   */
  public static long factor(int bytes) {
    return GoldenRatio.FRACTION_64 << (Long.SIZE - Byte.SIZE * bytes);
  }

  /**
   * Hashes a word. Only the product's top bits depend on every input byte, and {@link #slot} uses
   * the hash's low bits, so the bytes are reversed.
   */
  public static int hash(long word, long factor) {
    return Integer.reverseBytes((int) ((word * factor) >>> Integer.SIZE));
  }

  public static int slot(int hash, int[] table) {
    return hash & (table.length - 1);
  }

  static int entry(int position, int hash) {
    return (position << TAG_BITS) | (hash >>> TAG_SHIFT_IN_HASH);
  }

  static int position(int entry) {
    return entry >>> TAG_BITS;
  }

  static boolean hasTag(int entry, int hash) {
    return (entry & TAG_MASK) == hash >>> TAG_SHIFT_IN_HASH;
  }

  /** Returns how many bytes two words share at their start, given their XOR. */
  public static int equalFirstBytes(long difference) {
    return BitCounts.trailingZeros(difference) >>> 3;
  }

  /** Returns how many bytes two words share at their end, given their XOR. */
  private static int equalLastBytes(long difference) {
    return BitCounts.leadingZeros(difference) >>> 3;
  }

  /** Returns how many bytes from {@code at}, and before {@code limit}, equal the earlier ones. */
  static int length(byte[] bytes, int earlier, int at, int limit) {
    int length = 0;
    while (at + length <= limit - Long.BYTES) {
      long difference = Words.getLong(bytes, earlier + length) ^ Words.getLong(bytes, at + length);
      if (difference != 0) {
        return length + equalFirstBytes(difference);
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
      return at + equalFirstBytes(difference);
    }
    int next = Math.min(at + Long.BYTES, last);
    do {
      difference = Words.getLong(bytes, next - offset) ^ Words.getLong(bytes, next);
      next += Long.BYTES;
      // One branch for a mismatch and for passing last, since the second is rare.
    } while ((difference | Branchless.maskIfNegative(last - next)) == 0);
    return next - Long.BYTES + equalFirstBytes(difference);
  }

  /**
   * Extends a match backwards from {@code at}, and returns its start, but not less than {@code
   * floor}. It may read bytes before {@code floor}, and needs a word of input from {@code at}.
   */
  static int start(byte[] bytes, int at, int offset, int floor) {
    // Comparing the words before the two positions settles nearly every case. If the earlier word
    // would start before the array, the loads move up to index 0 and their result is masked out.
    int earlier = at - offset - Long.BYTES;
    int inside = Math.max(earlier, 0);
    long difference =
        (Words.getLong(bytes, inside) ^ Words.getLong(bytes, inside + offset))
            & ~Branchless.maskIfNegative(earlier);
    if (difference != 0) {
      return Math.max(floor, at - equalLastBytes(difference));
    }
    int start = at;
    int before = at - offset;
    // One branch for a mismatch and for passing the floor. The byte read there is ignored.
    do {
      before = Math.max(before - 1, 0);
    } while (((bytes[before] ^ bytes[before + offset]) | Branchless.maskIfNegative(--start - floor))
        == 0);
    return start + 1;
  }

  /**
   * Copies one word after the other, so the source may lie as little as a word before the target.
   */
  static void copyTwoWords(byte[] source, int from, byte[] target, int to) {
    Words.putLong(target, to, Words.getLong(source, from));
    Words.putLong(target, to + Long.BYTES, Words.getLong(source, from + Long.BYTES));
  }

  /**
   * Returns how far to move after a miss. The stride grows with the bytes since the last match, to
   * cross incompressible data quickly. Its cap depends on the hash, so that the positions visited
   * in two copies of such data eventually coincide.
   */
  static int stride(int unmatched, int hash) {
    return unmatched < 1 << STRIDE_SHIFT
        ? 1
        : 1 + Math.min(unmatched >> STRIDE_SHIFT, STRIDE_CAP + (hash & (STRIDE_CAP - 1)));
  }
}
