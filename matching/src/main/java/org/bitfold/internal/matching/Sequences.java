package org.bitfold.internal.matching;

/** A chunk's sequences, each one word: 19 bits of literal count, 19 of length, 26 of offset. */
final class Sequences {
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
    words[count++] = ((long) literals << 45) | ((long) length << 26) | offset;
  }

  /** Adds a sequence, or lengthens the last one if this only continues it. */
  void addOrJoin(int literals, int length, int offset) {
    if (literals == 0 && count > 0 && offset(words[count - 1]) == offset) {
      words[count - 1] += (long) length << 26;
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
    return (int) (word >>> 45);
  }

  static int length(long word) {
    return (int) (word >>> 26) & ((1 << 19) - 1);
  }

  static int offset(long word) {
    return (int) word & ((1 << 26) - 1);
  }
}
