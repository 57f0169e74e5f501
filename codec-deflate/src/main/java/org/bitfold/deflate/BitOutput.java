package org.bitfold.deflate;

import java.util.Arrays;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/** Packs bits into a growing array, filling each byte from its lowest bit. */
final class BitOutput {
  // These masks split a count of bits into those that fill whole bytes, and the rest.
  private static final int PART_BYTE = Byte.SIZE - 1;
  private static final int WHOLE_BYTES = ~PART_BYTE;

  private byte[] bytes = {};
  private int size;

  /** Up to seven bits that do not fill a byte yet. */
  private long pending;

  private int pendingBits;

  /** Returns a view of the whole bytes, valid until the next change. */
  Source written() {
    return Source.of(bytes, 0, size);
  }

  /** Returns the number of whole bytes. */
  int size() {
    return size;
  }

  void clear() {
    size = 0;
    pending = 0;
    pendingBits = 0;
  }

  /**
   * Makes room for more bytes. The writes check nothing, and each stores a whole word at the
   * current size, so one word more is reserved.
   */
  void reserve(int more) {
    int needed = size + more + Long.BYTES;
    if (bytes.length < needed) {
      bytes = Arrays.copyOf(bytes, Math.max(needed, bytes.length * 3 / 2));
    }
  }

  void write(int value, int count) {
    pending |= (long) value << pendingBits;
    pendingBits += count;
    Words.putLong(bytes, size, pending);
    size += pendingBits >>> 3;
    pending >>>= pendingBits & WHOLE_BYTES;
    pendingBits &= PART_BYTE;
  }

  /**
   * Writes tokens. One takes at most 15 + 5 bits for its length and 15 + 13 for its distance, so it
   * fits in a word with the 7 that may be pending. A literal's distance slot has no bits.
   */
  void write(int[] tokens, int from, int to, BlockCodes codes) {
    byte[] bytes = this.bytes;
    int[] heads = codes.heads;
    int[] slots = codes.slots;
    int size = this.size;
    long pending = this.pending;
    int bits = pendingBits;
    for (int i = from; i < to; i++) {
      int token = tokens[i];
      int head = heads[Token.head(token)];
      int slot = slots[Token.slot(token)];
      long distance =
          BlockCodes.value(slot) | (Token.distanceExtra(token) << BlockCodes.codeBits(slot));
      pending |= (BlockCodes.value(head) | (distance << BlockCodes.allBits(head))) << bits;
      bits += BlockCodes.allBits(head) + BlockCodes.allBits(slot);
      Words.putLong(bytes, size, pending);
      size += bits >>> 3;
      pending >>>= bits & WHOLE_BYTES;
      bits &= PART_BYTE;
    }
    assert size + Long.BYTES <= bytes.length;
    this.size = size;
    this.pending = pending;
    pendingBits = bits;
  }

  /** Fills the last byte with zero bits. */
  void align() {
    write(0, -pendingBits & PART_BYTE);
  }

  void writeAligned(byte[] source, int from, int count) {
    assert pendingBits == 0;
    System.arraycopy(source, from, bytes, size, count);
    size += count;
  }
}
