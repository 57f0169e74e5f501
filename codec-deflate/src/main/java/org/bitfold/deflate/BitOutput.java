package org.bitfold.deflate;

import java.util.Arrays;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/** Packs bits into a growing array, filling each byte from its lowest bit. */
final class BitOutput {
  private byte[] bytes = {};
  private int size;

  /** Up to seven bits that do not fill a byte yet. */
  private long pending;

  private int pendingBits;

  /** Returns a view of the whole bytes, valid until the next change. */
  Source written() {
    return Source.of(bytes, 0, size);
  }

  void clear() {
    size = 0;
    pending = 0;
    pendingBits = 0;
  }

  /** Makes room for more bytes. Every write stores a whole word, so one more word must fit. */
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
    pending >>>= pendingBits & -Byte.SIZE;
    pendingBits &= Byte.SIZE - 1;
  }

  /** Writes tokens. One takes at most 48 bits, so it fits in a word beside those that wait. */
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
      pending >>>= bits & -Byte.SIZE;
      bits &= Byte.SIZE - 1;
    }
    this.size = size;
    this.pending = pending;
    pendingBits = bits;
  }

  /** Fills the last byte with zero bits. */
  void align() {
    write(0, -pendingBits & (Byte.SIZE - 1));
  }

  void writeAligned(byte[] source, int from, int count) {
    assert pendingBits == 0;
    System.arraycopy(source, from, bytes, size, count);
    size += count;
  }
}
