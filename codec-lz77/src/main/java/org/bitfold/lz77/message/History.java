package org.bitfold.lz77.message;

import java.util.Arrays;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Hash chains over the positions of a message that the parser has passed. An entry is 0 if it is
 * free, and otherwise:
 *
 * <pre>
 * bits 30..14      13..0
 *      position    tag: more bits of the hash, with bit 0 always set
 * </pre>
 *
 * <p>The tag rejects most false candidates without loading their bytes.
 */
final class History {
  static final int NONE = -1;

  private static final int TAG_BITS = 14;
  private static final int TAG_MASK = (1 << TAG_BITS) - 1;
  private static final int MAX_HEAD_BITS = 15;

  private final long factor;
  private int[] heads = {};
  private int headMask;

  /** For each position, the entry that it displaced. */
  private int[] chain = {};

  /** Creates chains that link the positions with this many equal bytes. */
  History(int keyBytes) {
    // The shift pushes the bytes after the key out of the product.
    factor = GoldenRatio.FRACTION_64 << (Long.SIZE - keyBytes * Byte.SIZE);
  }

  void clear(int messageLength) {
    int capacity = Buffers.capacityFor(messageLength);
    int headCount = Math.min(capacity, 1 << MAX_HEAD_BITS);
    if (chain.length < capacity) {
      chain = new int[capacity];
      heads = new int[headCount];
    }
    Arrays.fill(heads, 0, headCount, 0);
    headMask = headCount - 1;
  }

  /** Adds a position that starts with this word, and returns the last one that did, or none. */
  int add(int at, long word) {
    int hash = (int) ((word * factor) >>> Integer.SIZE);
    int slot = (hash >>> (Integer.SIZE - MAX_HEAD_BITS)) & headMask;
    // A tag is never 0, so it matches no free slot.
    int tag = (hash & TAG_MASK) | 1;
    int displaced = heads[slot];
    heads[slot] = (at << TAG_BITS) | tag;
    chain[at] = displaced;
    return (displaced & TAG_MASK) == tag ? displaced >>> TAG_BITS : NONE;
  }

  /** Returns the position that had the same slot before this one, or none. */
  int before(int position) {
    return chain[position] == 0 ? NONE : chain[position] >>> TAG_BITS;
  }
}
