package org.bitfold.internal.matching;

/**
 * A chunk's sequences, each packed into one word:
 *
 * <pre>
 *  63                45 44            26 25       0
 * | number of literals |  match length  |  offset  |
 * </pre>
 */
final class Sequences {
  static final int OFFSET_BITS = Parser.WINDOW_BITS;

  /** Enough for a match of {@link Chunk#MAX_SIZE} bytes. */
  private static final int LENGTH_BITS = 19;

  private static final int LENGTH_SHIFT = OFFSET_BITS;
  private static final int LITERALS_SHIFT = LENGTH_SHIFT + LENGTH_BITS;
  private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;
  private static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

  private long[] words = {};
  private int count;

  static long memory(int chunkSize) {
    return (long) Long.BYTES * (chunkSize / Chunk.MIN_MATCH);
  }

  void clear(int chunkSize) {
    if (words.length < chunkSize / Chunk.MIN_MATCH) {
      // Lets go of the old array first, so that the heap need not hold both.
      words = new long[0];
      words = new long[chunkSize / Chunk.MIN_MATCH];
    }
    count = 0;
  }

  void add(int literals, int length, int offset) {
    words[count++] = ((long) literals << LITERALS_SHIFT) | ((long) length << LENGTH_SHIFT) | offset;
  }

  /** Adds a sequence, or lengthens the last one if this only continues it. */
  void addOrJoin(int literals, int length, int offset) {
    if (literals == 0 && count > 0 && offset(words[count - 1]) == offset) {
      words[count - 1] += (long) length << LENGTH_SHIFT;
    } else {
      add(literals, length, offset);
    }
  }

  int lastOffset() {
    return offset(words[count - 1]);
  }

  int count() {
    return count;
  }

  long[] words() {
    return words;
  }

  static int literals(long word) {
    return (int) (word >>> LITERALS_SHIFT);
  }

  static int length(long word) {
    return (int) (word >>> LENGTH_SHIFT) & LENGTH_MASK;
  }

  static int offset(long word) {
    return (int) word & OFFSET_MASK;
  }
}
