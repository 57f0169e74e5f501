package org.bitfold.internal.entropy;

import static org.bitfold.internal.entropy.DecodingTables.CODE_BITS_MASK;
import static org.bitfold.internal.entropy.DecodingTables.NO_CODE;
import static org.bitfold.internal.entropy.DecodingTables.OUTPUT_BITS_SHIFT;
import static org.bitfold.internal.entropy.DecodingTables.SYMBOLS_SHIFT;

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
  /** A round loads one word, which gives at least 57 bits: enough for four look-ups of 12. */
  private static final int LOOK_UPS = 4;

  /** The most bytes that a round consumes. */
  private static final int ROUND_INPUT = LOOK_UPS * CanonicalCode.MAX_LENGTH / Byte.SIZE;

  /** A round always stores a word, of which it keeps up to two bytes for each look-up. */
  private static final int ROUND_OUTPUT = Long.BYTES;

  // An entry counts its output in bits. Without that field's lowest three bits, it counts bytes.
  private static final int OUTPUT_BYTES_SHIFT = OUTPUT_BITS_SHIFT + 3;
  private static final long OUTPUT_BYTES_MASK = (1L << SYMBOLS_SHIFT) - (1L << OUTPUT_BYTES_SHIFT);

  /** Where a cursor holds its output index. */
  private static final int OUTPUT_INDEX_SHIFT = Integer.SIZE;

  /** Below this, filling the table of pairs takes longer than it saves. */
  private static final int MIN_LENGTH_FOR_PAIRS = 12 << 10;

  private final DecodingTables tables = new DecodingTables();

  /**
   * Each stream's state, in one word so that all four stay in registers:
   *
   * <pre>
   *  63                32 31                                  0
   * | next output index  | next input bit, counted from base   |
   * </pre>
   */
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
          ((long) (from + Segment.streamStart(length, stream)) << OUTPUT_INDEX_SHIFT)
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
      // The first stream stands still once any stream is near its end. It also does so at bits
      // that start no code, which finish() then reports.
      if (cursors[0] == before) {
        return;
      }
    }
  }

  /**
   * Returns how many rounds a stream can take without a check, which may be 0 or less.
   *
   * <p>A round loads a word at its input position and stores one at its output position, however
   * few of those bytes it needs. The load may run into the next stream, but not past the payload.
   * The store must stay within this stream's output, since the next stream has already written what
   * follows. The count assumes that every round moves both positions as far as it can.
   */
  private int safeRounds(int stream, int inputLength) {
    long cursor = cursors[stream];
    int input = (inputLength - Long.BYTES - inputByte(cursor)) / ROUND_INPUT;
    int rounds = Math.min(input, (outputEnds[stream] - outputIndex(cursor)) / ROUND_OUTPUT);
    assert rounds <= 0 || fitsAfter(rounds - 1, stream, inputLength);
    return rounds;
  }

  /** Returns whether one more round's load and store fit, after so many of the longest rounds. */
  private boolean fitsAfter(int rounds, int stream, int inputLength) {
    long lookUps = (long) rounds * LOOK_UPS;
    long load = ((int) cursors[stream] + lookUps * CanonicalCode.MAX_LENGTH) / Byte.SIZE;
    long store = outputIndex(cursors[stream]) + lookUps * DecodingTables.MAX_SYMBOLS_PER_ENTRY;
    return load + Long.BYTES <= inputLength && store + Long.BYTES <= outputEnds[stream];
  }

  private static int inputByte(long cursor) {
    return (int) cursor >>> 3;
  }

  private static int outputIndex(long cursor) {
    return (int) (cursor >>> OUTPUT_INDEX_SHIFT);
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
   * Decodes four entries of {@link DecodingTables}, and returns the advanced cursor.
   *
   * <p>No field is masked out on the way. A shift takes its count from the lowest six bits, so
   * {@code bits >>>= entry} drops the entry's codes. The sum of four entries holds at most 48 code
   * bits and 64 output bits, so neither field carries into the next.
   */
  private static long round(long cursor, byte[] in, int base, int[] table, byte[] target) {
    int mask = table.length - 1;
    long bits = Words.getLong(in, base + inputByte(cursor)) >>> (cursor & 7);
    int entry = table[(int) bits & mask];
    long bytes = Integer.toUnsignedLong(entry) >>> SYMBOLS_SHIFT;
    int sum = entry;
    bits >>>= entry;
    entry = table[(int) bits & mask];
    bytes |= (long) (entry >>> SYMBOLS_SHIFT) << (sum >>> OUTPUT_BITS_SHIFT);
    sum += entry;
    bits >>>= entry;
    entry = table[(int) bits & mask];
    bytes |= (long) (entry >>> SYMBOLS_SHIFT) << (sum >>> OUTPUT_BITS_SHIFT);
    sum += entry;
    bits >>>= entry;
    entry = table[(int) bits & mask];
    bytes |= (long) (entry >>> SYMBOLS_SHIFT) << (sum >>> OUTPUT_BITS_SHIFT);
    sum += entry;
    Words.putLong(target, outputIndex(cursor), bytes);
    return cursor
        + (sum & (long) CODE_BITS_MASK)
        + ((sum & OUTPUT_BYTES_MASK) << (OUTPUT_INDEX_SHIFT - OUTPUT_BYTES_SHIFT));
  }

  /** Decodes the rest of one stream: in rounds while those are safe, and then byte by byte. */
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
    for (int at = outputIndex(before); at < outputEnds[stream]; at++) {
      long bits = Words.getLong(bytes, base + (bit >>> 3), in.limit()) >>> (bit & 7);
      int entry = singles[(int) bits & (singles.length - 1)];
      if (entry == NO_CODE) {
        throw new CorruptDataException("a stream holds bits that start no code");
      }
      target[at] = (byte) (entry >>> SYMBOLS_SHIFT);
      bit += entry & CODE_BITS_MASK;
    }
    if (base + (bit + 7) / 8 != inputEnds[stream]) {
      throw new CorruptDataException("a stream's codes do not end where its size says");
    }
  }
}
