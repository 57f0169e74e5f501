package org.bitfold.bwt;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a text's suffixes in linear time, by induced sorting (SA-IS: Nong, Zhang and Chan, 2009).
 *
 * <p>A suffix is <i>small</i> if it sorts before the next one, else <i>large</i>; a small one after
 * a large one is a <i>valley</i>. The paper calls them S-type, L-type and LMS. Given the valleys in
 * order, two passes place all others. The same two passes sort the pieces between valleys, and the
 * pieces' ranks are a text of at most half the length, whose sorted suffixes give the valleys'
 * order. For {@code banana} the valleys are 1 and 3, and the result is 5, 3, 1, 0, 4, 2.
 */
final class SuffixSorter {
  /** The number of entries whose text is prefetched together. */
  private static final int BATCH = 64;

  /** Shifting an int by this leaves its sign: -1 or 0 with {@code >>}, 1 or 0 with {@code >>>}. */
  private static final int SIGN = Integer.SIZE - 1;

  private static final int BYTE_VALUES = 256;

  private BitSet valleys = new BitSet();
  private @Nullable SuffixSorter reduced;

  /** The text is in these bytes, or else at the far end of the array being sorted into. */
  private byte @Nullable [] bytes;

  private int[] order = {};
  private int offset;
  private int length;
  private int alphabet;

  /** Where the suffixes that start with each symbol begin, and the next free place among them. */
  private int[] bucketStarts = {};

  private int[] cursors = {};

  @SuppressWarnings("UnusedVariable") // Only storing it keeps the reads from being dropped.
  private int prefetched;

  /** Returns the most bytes that a sorter holds, not counting the array that it sorts into. */
  static long memory(int length) {
    // Each reduced text is at most half the one before, so together they are no longer than the
    // first. Every one of their symbols may differ, and so have a bucket's start and a cursor.
    long buckets = 2L * Integer.BYTES * (BYTE_VALUES + (long) length);
    // A bit for each symbol of every text, and the first text's again while they are replaced.
    long valleyBits = 3L * length;
    return buckets + valleyBits / Byte.SIZE;
  }

  /** Fills {@code order} with the starts of the suffixes, least first. */
  void sort(byte[] text, int from, int count, int[] order) {
    bytes = text;
    sort(from, count, BYTE_VALUES, order);
    bytes = null;
  }

  private void sort(int offset, int length, int alphabet, int[] order) {
    this.order = order;
    this.offset = offset;
    this.length = length;
    this.alphabet = alphabet;
    int count = findBucketsAndValleys();
    // Valleys are at least two apart, and the first suffix is none. So the valleys fit in the
    // front half of the array, and their ranks in the rest.
    assert 2 * count <= length;

    Arrays.fill(order, 0, length, 0);
    pointAtBucketEnds();
    for (int at = valleys.nextSetBit(0); at >= 0; at = valleys.nextSetBit(at + 1)) {
      order[--cursors[symbol(at)]] = at;
    }
    induce(false);
    sortValleys(count, rankPieces(count));

    Arrays.fill(order, count, length, 0);
    pointAtBucketEnds();
    for (int i = count - 1; i >= 0; i--) {
      if (i % BATCH == BATCH - 1) {
        prefetch(i + 1 - BATCH, count);
      }
      int valley = order[i];
      order[i] = 0;
      order[--cursors[symbol(valley)]] = valley;
    }
    induce(true);
    // The next text may come with a larger array, and then this one must not stay alive.
    this.order = new int[0];
  }

  private int symbol(int at) {
    return bytes != null ? bytes[offset + at] & 0xFF : order[offset + at];
  }

  private int findBucketsAndValleys() {
    if (cursors.length < alphabet) {
      // Lets go of the old arrays first, so that the heap need not hold both.
      cursors = new int[0];
      bucketStarts = new int[0];
      cursors = new int[alphabet];
      bucketStarts = new int[alphabet + 1];
    }
    if (valleys.size() < length) {
      // Left to grow by itself, the set would double.
      valleys = new BitSet(length);
    }
    Arrays.fill(bucketStarts, 0, alphabet + 1, 0);
    valleys.clear();
    int next = -1;
    int nextIsSmall = 0;
    for (int at = length - 1; at >= 0; at--) {
      int symbol = symbol(at);
      bucketStarts[symbol + 1]++;
      // 1 if the symbol is below the next one, or equal to it and the next suffix is small.
      int isSmall = (symbol - next - nextIsSmall) >>> SIGN;
      if (nextIsSmall > isSmall) {
        valleys.set(at + 1);
      }
      next = symbol;
      nextIsSmall = isSmall;
    }
    for (int symbol = 0; symbol < alphabet; symbol++) {
      bucketStarts[symbol + 1] += bucketStarts[symbol];
    }
    return valleys.cardinality();
  }

  private void pointAtBucketEnds() {
    System.arraycopy(bucketStarts, 1, cursors, 0, alphabet);
  }

  /**
   * Places the large suffixes from left to right, and then the small ones from right to left. Each
   * suffix in the array places the one that starts a symbol earlier. An entry's sign saves an array
   * of types:
   *
   * <pre>
   * bit 31    30..0
   *     0     suffix     this pass places the suffix before it
   *     1     ~suffix    this pass skips it
   * </pre>
   *
   * <p>If {@code whole} is false, only the valleys are left complemented at the end.
   */
  private void induce(boolean whole) {
    int[] order = this.order;
    System.arraycopy(bucketStarts, 0, cursors, 0, alphabet);
    placeLarge(length - 1);
    for (int i = 0; i < length; i++) {
      if (i % BATCH == 0) {
        prefetch(i, length);
      }
      int suffix = order[i];
      order[i] = whole || suffix < 0 ? ~suffix : 0;
      if (suffix > 0) {
        placeLarge(suffix - 1);
      }
    }
    pointAtBucketEnds();
    for (int i = length - 1; i >= 0; i--) {
      if (i % BATCH == BATCH - 1) {
        prefetch(i + 1 - BATCH, length);
      }
      int suffix = order[i];
      if (suffix > 0) {
        placeSmall(suffix - 1);
      } else if (whole) {
        order[i] = ~suffix;
      }
    }
  }

  /**
   * Loads the text at a batch of entries into the cache. No load depends on another, so the cache
   * misses overlap.
   */
  private void prefetch(int from, int limit) {
    int sum = 0;
    for (int i = from, to = Math.min(limit, from + BATCH); i < to; i++) {
      // The mask turns a complemented entry into 0.
      sum += symbol(order[i] & ~(order[i] >> SIGN));
    }
    prefetched += sum;
  }

  /** Puts a suffix at the front of its bucket, complemented if the suffix before it is small. */
  private void placeLarge(int suffix) {
    int symbol = symbol(suffix);
    order[cursors[symbol]++] = suffix == 0 ? 0 : suffix ^ ((symbol(suffix - 1) - symbol) >> SIGN);
  }

  /** Puts a suffix at the back of its bucket, complemented if the suffix before it is large. */
  private void placeSmall(int suffix) {
    int symbol = symbol(suffix);
    order[--cursors[symbol]] = suffix == 0 ? ~0 : suffix ^ ((symbol - symbol(suffix - 1)) >> SIGN);
  }

  /** Moves the valleys to the front and their pieces' ranks to the back, and counts the ranks. */
  private int rankPieces(int count) {
    int[] order = this.order;
    for (int i = 0, found = 0; found < count; i++) {
      int entry = order[i];
      order[found] = ~entry;
      // Every entry is stored, but only one below ~0, which is a valley, is kept.
      found += (entry + 1) >>> SIGN;
    }
    int ranks = 0;
    int last = 0;
    int lastSize = 0;
    for (int i = 0; i < count; i++) {
      if (i % BATCH == 0) {
        prefetch(i, count);
      }
      int valley = order[i];
      // The last piece has a negative size, and so equals no other.
      int size = valleys.nextSetBit(valley + 1) - valley;
      ranks += size == lastSize && samePiece(last, valley, size) ? 0 : 1;
      // Valleys are at least two apart, so halving gives each a place of its own.
      order[count + valley / 2] = ranks - 1;
      last = valley;
      lastSize = size;
    }
    int to = length;
    for (int at = valleys.length() - 1; at >= 0; at = valleys.previousSetBit(at - 1)) {
      order[--to] = order[count + at / 2];
    }
    return ranks;
  }

  private boolean samePiece(int first, int second, int size) {
    for (int i = 0; i <= size; i++) {
      if (symbol(first + i) != symbol(second + i)) {
        return false;
      }
    }
    return true;
  }

  private void sortValleys(int count, int ranks) {
    if (ranks == count) {
      return;
    }
    int back = length - count;
    if (reduced == null) {
      reduced = new SuffixSorter();
    }
    reduced.sort(back, count, ranks, order);
    for (int i = back, at = valleys.nextSetBit(0); at >= 0; at = valleys.nextSetBit(at + 1)) {
      order[i++] = at;
    }
    for (int i = 0; i < count; i++) {
      order[i] = order[back + order[i]];
    }
  }
}
