package org.bitfold.internal.entropy;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * The tuned loop that decodes a segment's streams.
 *
 * <p>Each look-up waits for the one before it, so a single stream leaves the processor mostly idle.
 * Taking a round from each of four streams in turn gives it four independent chains to overlap.
 */
final class CodeUnpacker {
  /** A round is four look-ups of at most 12 bits and two bytes each. */
  private static final int ROUND_INPUT = 6;

  private static final int ROUND_OUTPUT = Long.BYTES;

  /** Below this, filling the table of pairs takes longer than it saves. */
  private static final int MIN_LENGTH_FOR_PAIRS = 12 << 10;

  private final DecodingTables tables = new DecodingTables();

  /** For each stream: its next output index in the high half, its next bit in the low half. */
  private final long[] cursors = new long[Segment.STREAMS];

  private final int[] inputEnds = new int[Segment.STREAMS];
  private final int[] outputEnds = new int[Segment.STREAMS];

  void readStreams(Source in, int[] lengths, int longest, byte[] target, int from, int length)
      throws CorruptDataException {
    int streams = Segment.streams(length);
    int base = in.position();
    for (int stream = 0; stream < streams; stream++) {
      int size = in.readByte() | (in.readByte() << 8) | (in.readByte() << 16);
      cursors[stream] =
          ((long) (from + Segment.streamStart(length, stream)) << 32)
              | (8L * (in.position() - base));
      in.skip(size);
      inputEnds[stream] = in.position();
      outputEnds[stream] = from + Segment.streamStart(length, stream + 1);
    }
    int[] singles = tables.singles(lengths, longest);
    int[] table = length >= MIN_LENGTH_FOR_PAIRS ? tables.pairs(singles) : singles;
    if (streams == Segment.STREAMS) {
      decodeTogether(in, base, table, target);
    }
    for (int stream = 0; stream < streams; stream++) {
      finish(stream, in, base, table, singles, target);
    }
  }

  private void decodeTogether(Source in, int base, int[] table, byte[] target) {
    while (true) {
      int rounds = Integer.MAX_VALUE;
      for (int stream = 0; stream < Segment.STREAMS; stream++) {
        rounds = Math.min(rounds, safeRounds(stream, in.limit() - base));
      }
      long before = cursors[0];
      runRounds(rounds, in.array(), base, table, target, cursors);
      // A stream that meets bits which start no code stays put, and its careful tail reports it.
      if (cursors[0] == before) {
        return;
      }
    }
  }

  /** Returns how many rounds cannot load past the payload or store past this stream's output. */
  private int safeRounds(int stream, int inputLength) {
    long cursor = cursors[stream];
    int input = (inputLength - Long.BYTES - ((int) cursor >>> 3)) / ROUND_INPUT;
    return Math.min(input, (outputEnds[stream] - (int) (cursor >>> 32)) / ROUND_OUTPUT);
  }

  private static void runRounds(
      int rounds, byte[] in, int base, int[] table, byte[] target, long[] cursors) {
    long a = cursors[0];
    long b = cursors[1];
    long c = cursors[2];
    long d = cursors[3];
    for (int i = rounds; i > 0; i--) {
      a = round(a, in, base, table, target);
      b = round(b, in, base, table, target);
      c = round(c, in, base, table, target);
      d = round(d, in, base, table, target);
    }
    cursors[0] = a;
    cursors[1] = b;
    cursors[2] = c;
    cursors[3] = d;
  }

  /**
   * Entries are shifted by and summed whole: their fields are too small to carry into each other.
   */
  private static long round(long cursor, byte[] in, int base, int[] table, byte[] target) {
    int mask = table.length - 1;
    long bits = Words.getLong(in, base + ((int) cursor >>> 3)) >>> (cursor & 7);
    int entry = table[(int) bits & mask];
    long bytes = Integer.toUnsignedLong(entry) >>> 16;
    int sum = entry;
    bits >>>= entry;
    entry = table[(int) bits & mask];
    bytes |= (long) (entry >>> 16) << (sum >>> 8);
    sum += entry;
    bits >>>= entry;
    entry = table[(int) bits & mask];
    bytes |= (long) (entry >>> 16) << (sum >>> 8);
    sum += entry;
    bits >>>= entry;
    entry = table[(int) bits & mask];
    bytes |= (long) (entry >>> 16) << (sum >>> 8);
    sum += entry;
    Words.putLong(target, (int) (cursor >>> 32), bytes);
    return cursor + (sum & 0xFFL) + ((sum & 0xF800L) << 21);
  }

  private void finish(int stream, Source in, int base, int[] table, int[] singles, byte[] target)
      throws CorruptDataException {
    byte[] bytes = in.array();
    long before;
    do {
      before = cursors[stream];
      long cursor = before;
      for (int i = safeRounds(stream, in.limit() - base); i > 0; i--) {
        cursor = round(cursor, bytes, base, table, target);
      }
      cursors[stream] = cursor;
    } while (cursors[stream] != before);
    int bit = (int) before;
    for (int at = (int) (before >>> 32); at < outputEnds[stream]; at++) {
      long bits = Words.getLong(bytes, base + (bit >>> 3), in.limit()) >>> (bit & 7);
      int entry = singles[(int) bits & (singles.length - 1)];
      if (entry == 0) {
        throw new CorruptDataException("a stream holds bits that start no code");
      }
      target[at] = (byte) (entry >>> 16);
      bit += entry & 0xFF;
    }
    if (base + (bit + 7) / 8 != inputEnds[stream]) {
      throw new CorruptDataException("a stream's codes do not end where its size says");
    }
  }
}
