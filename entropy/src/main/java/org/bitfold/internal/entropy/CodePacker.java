package org.bitfold.internal.entropy;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Words;

/** The tuned loop that packs a segment's codes into its streams. */
final class CodePacker {
  private final int[] codes = new int[CanonicalCode.SYMBOLS];

  /**
   * A code at the top of the word, and its length at the bottom. One load thus gives both the bits
   * to add and the distance to shift by. The lengths soil the word's lowest four bits, which the at
   * most 55 pending bits never reach.
   */
  private final long[] entries = new long[CanonicalCode.SYMBOLS];

  /** Writes the streams, each after its size. */
  void writeStreams(byte[] bytes, int from, int length, int[] lengths, int totalBits, Sink out)
      throws IOException {
    CanonicalCode.assign(lengths, codes);
    for (int i = 0; i < entries.length; i++) {
      entries[i] = ((long) codes[i] << -lengths[i]) | lengths[i];
    }
    int streams = Segment.streams(length);
    // Each stream rounds up to a byte, and the last store of a word may reach eight bytes further.
    byte[] target =
        out.reserve(totalBits / 8 + streams * (Segment.STREAM_SIZE_BYTES + 1) + Long.BYTES);
    int at = out.position();
    for (int stream = 0; stream < streams; stream++) {
      int start = at + Segment.STREAM_SIZE_BYTES;
      int end =
          pack(
              bytes,
              from + Segment.streamStart(length, stream),
              from + Segment.streamStart(length, stream + 1),
              entries,
              target,
              start);
      for (int size = end - start; at < start; size >>>= 8) {
        target[at++] = (byte) size;
      }
      at = end;
    }
    out.advance(at - out.position());
  }

  private static int pack(
      byte[] bytes, int from, int to, long[] entries, byte[] target, int start) {
    int mask = entries.length - 1;
    long pending = 0;
    // Whole entries are added, so only the lowest six bits of this count.
    long pendingBits = 0;
    int out = start;
    int at = from;
    for (; at < to - 3; at += 4) {
      long entry = entries[bytes[at] & mask];
      pending = (pending >>> entry) | entry;
      pendingBits += entry;
      entry = entries[bytes[at + 1] & mask];
      pending = (pending >>> entry) | entry;
      pendingBits += entry;
      entry = entries[bytes[at + 2] & mask];
      pending = (pending >>> entry) | entry;
      pendingBits += entry;
      entry = entries[bytes[at + 3] & mask];
      pending = (pending >>> entry) | entry;
      pendingBits += entry;
      Words.putLong(target, out, pending >>> -pendingBits);
      out += (int) pendingBits >>> 3;
      pendingBits &= 7;
    }
    for (; at < to; at++) {
      long entry = entries[bytes[at] & mask];
      pending = (pending >>> entry) | entry;
      pendingBits += entry;
    }
    Words.putLong(target, out, pending >>> -pendingBits);
    return out + ((int) pendingBits + 7) / 8;
  }
}
