package org.bitfold.internal.entropy;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Words;

/** The tuned loop that packs a segment's codes into its streams. */
final class CodePacker {
  /**
   * Four codes take at most 48 bits, and up to 7 are left from the last store. Those 55 fit in a
   * word, above the lowest four bits.
   */
  private static final int CODES_PER_STORE = 4;

  private final int[] codes = new int[CanonicalCode.SYMBOLS];

  /**
   * By symbol, its code and that code's length:
   *
   * <pre>
   *  63                              4 3      0
   * | code, 1 to 12 bits |   zeros    | length |
   * </pre>
   *
   * A shift takes its count from the lowest six bits, so an entry serves both as the bits to add
   * and as the distance to shift by. The lengths leave junk in the lowest four bits of the word of
   * pending bits, which is filled from the top and never reaches them.
   */
  private final long[] entries = new long[CanonicalCode.SYMBOLS];

  /** Writes the streams, each after its size. */
  void writeStreams(
      byte[] bytes, int from, int length, int[] lengths, UsedSymbols used, int totalBits, Sink out)
      throws IOException {
    CanonicalCode.assign(lengths, used, codes);
    for (int i = 0; i < used.count(); i++) {
      int symbol = used.get(i);
      entries[symbol] = ((long) codes[symbol] << (Long.SIZE - lengths[symbol])) | lengths[symbol];
    }
    int streams = Segment.streams(length);
    // Each stream adds its size field and at most one byte of padding. Every store writes a whole
    // word and starts at or before its stream's end, so one more word of room is enough.
    int room = totalBits / Byte.SIZE + streams * (Segment.STREAM_SIZE_BYTES + 1) + Long.BYTES;
    byte[] target = out.reserve(room);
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
      assert end + Long.BYTES <= out.position() + room;
      for (int size = end - start; at < start; size >>>= Byte.SIZE) {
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
    // Whole entries are added to this. Its low half is the sum of their lengths, and the rest junk.
    long pendingBits = 0;
    int out = start;
    int at = from;
    for (; at < to - (CODES_PER_STORE - 1); at += CODES_PER_STORE) {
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
      Words.putLong(target, out, alignToBottom(pending, pendingBits));
      out += (int) pendingBits >>> 3;
      pendingBits &= 7;
    }
    for (; at < to; at++) {
      long entry = entries[bytes[at] & mask];
      pending = (pending >>> entry) | entry;
      pendingBits += entry;
    }
    Words.putLong(target, out, alignToBottom(pending, pendingBits));
    return out + ((int) pendingBits + 7) / 8;
  }

  /** Moves a word's top bits to its bottom. A shift by -n is a shift by 64 - n. */
  private static long alignToBottom(long word, long bitCount) {
    return word >>> -bitCount;
  }
}
