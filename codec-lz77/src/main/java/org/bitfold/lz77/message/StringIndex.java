package org.bitfold.lz77.message;

import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Finds the longest match in a dictionary's strings. It is built once and then only read, so all
 * threads share it.
 *
 * <p>It is a trie whose edges lie in hash tables. Eight bytes lead to the first position that
 * starts with them. Where the text at that position stops matching, the position, the length so far
 * and the byte that was wanted lead to the first position that matches further. In {@code GET
 * /img/a GET /img/b}, a search for {@code GET /img/b} finds position 0, fails after 9 bytes, and
 * follows the edge (0, 9, 'b') to position 11.
 *
 * <p>An edge whose slot is taken is dropped, which can only make a match shorter. An entry is 0 if
 * its slot is free, and otherwise:
 *
 * <pre>
 * bits 31..9       8..0
 *      position    tag: more bits of the hash, with bit 0 always set
 * </pre>
 */
final class StringIndex {
  static final int KEY_BYTES = Long.BYTES;

  /** These bound the work on each position, whatever the strings are. */
  private static final int MAX_STEPS = 8;

  private static final int LONG_ENOUGH = 256;

  private static final int TAG_BITS = 9;
  private static final int TAG_MASK = (1 << TAG_BITS) - 1;
  private static final int NONE = -1;

  private final byte[] strings;
  private final int size;
  private final int[] roots;
  private final int[] edges;

  /** Indexes the first {@code size} bytes of an array that has {@link Buffers#SLACK}. */
  StringIndex(byte[] strings, int size) {
    // A comparison that reaches the end of the strings loads at most one word after it.
    assert size + Long.BYTES <= strings.length;
    this.strings = strings;
    this.size = size;
    roots = new int[Buffers.capacityFor(size)];
    edges = new int[Buffers.capacityFor(size)];
    for (int at = 0; at + KEY_BYTES <= size; at++) {
      insert(at);
    }
  }

  /**
   * Returns the position of a match that is likely the longest, or a negative number. Hashes can
   * collide, so the caller must measure it.
   */
  int find(byte[] bytes, int at, int end) {
    int best = get(roots, hash(Words.getLong(bytes, at)));
    int length = 0;
    for (int step = 0; best != NONE && step < MAX_STEPS; step++) {
      length += lengthAt(Math.min(size, best + length), bytes, at + length, end);
      int next = get(edges, edgeHash(best, length, bytes[at + length]));
      if (next == NONE) {
        break;
      }
      best = next;
    }
    return best;
  }

  /** Returns false if no match starts with this word. */
  boolean mayHave(long word) {
    return get(roots, hash(word)) != NONE;
  }

  private int lengthAt(int position, byte[] bytes, int at, int end) {
    return Buffers.commonLength(strings, position, bytes, at, Math.min(end - at, size - position));
  }

  private void insert(int at) {
    int[] table = roots;
    long hash = hash(Words.getLong(strings, at));
    int end = Math.min(size, at + LONG_ENOUGH);
    for (int step = 0; step < MAX_STEPS; step++) {
      int earlier = get(table, hash);
      if (earlier == NONE) {
        int slot = slot(table, hash);
        table[slot] = table[slot] == 0 ? (at << TAG_BITS) | tag(hash) : table[slot];
        return;
      }
      int length = lengthAt(earlier, strings, at, end);
      if (at + length == end) {
        return;
      }
      table = edges;
      hash = edgeHash(earlier, length, strings[at + length]);
    }
  }

  private static int get(int[] table, long hash) {
    int entry = table[slot(table, hash)];
    return (entry & TAG_MASK) == tag(hash) ? entry >>> TAG_BITS : NONE;
  }

  private static long edgeHash(int position, int length, byte wanted) {
    // The key is a sum, so a long length or a negative byte may spill into the next field.
    //
    //   bits 16 and up   15..8     7..0
    //        position    length    wanted byte
    return hash(((long) position << 16) + ((long) length << 8) + wanted);
  }

  private static long hash(long key) {
    return key * GoldenRatio.FRACTION_64;
  }

  /** Scales the hash's top bits to the table. */
  private static int slot(int[] table, long hash) {
    return (int) (((hash >>> Integer.SIZE) * table.length) >>> Integer.SIZE);
  }

  /** A tag is never 0, so it matches no free slot. */
  private static int tag(long hash) {
    return ((int) (hash >>> Integer.SIZE) & TAG_MASK) | 1;
  }
}
