package org.bitfold.lzw;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * Decodes LZW without storing any phrase.
 *
 * <p>Entry 256 + k is the k-th phrase plus the first byte of the next, and those bytes already lie
 * side by side in the output. So it is enough to note where each phrase began, and copy from there.
 */
final class LzwDecoder implements Decoder {
  private static final int LITERALS = LzwDictionary.LITERALS;

  /** A phrase of up to this many bytes is copied as two whole words. */
  private static final int WIDE_COPY = 2 * Long.BYTES;

  /** Besides a start for each entry, the array holds the last entry's end and a spare slot. */
  private static final int EXTRA_STARTS = 2;

  /** By code: where its phrase starts in the output. Its last byte is at the next code's start. */
  private int[] starts = {};

  /** The position of the next code in the payload's array, in bits. */
  private long bit;

  /** The number of codes read in this segment. */
  private int index;

  static long memory(int blockSize) {
    long entries = Math.min(1 << CodeWidths.MAX_BITS, (long) LITERALS + blockSize);
    return Integer.BYTES * (entries + EXTRA_STARTS);
  }

  @Override
  public void decode(Source payload, Sink block) throws IOException {
    CodeWidths widths = CodeWidths.read(payload);
    int entries =
        Math.min(widths.capacity(), LITERALS + Math.min(block.remaining(), payload.remaining()));
    if (starts.length < entries + EXTRA_STARTS) {
      // Lets go of the old array first, so that the heap need not hold both.
      starts = new int[0];
      starts = new int[entries + EXTRA_STARTS];
    }
    while (block.remaining() > 0) {
      int length = payload.readInt();
      if (length < 1 || length > block.remaining()) {
        throw new CorruptDataException(
            "a segment has " + length + " bytes, expected 1 to " + block.remaining());
      }
      decodeSegment(
          payload,
          widths,
          entries,
          block.reserve(length),
          block.position(),
          block.position() + length);
      block.advance(length);
    }
  }

  private void decodeSegment(
      Source in, CodeWidths widths, int entries, byte[] out, int from, int to)
      throws CorruptDataException {
    bit = 8L * in.position();
    index = 0;
    // A literal reads as a phrase of one byte at the segment's start, whose value is then replaced.
    Arrays.fill(starts, 0, LITERALS + 1, from);
    for (int at = from; at < to; ) {
      int width = widths.width(index);
      int count = (int) Math.min(widths.run(index), (8L * in.limit() - bit) / width);
      if (count == 0) {
        throw new CorruptDataException(
            "the codes end " + (to - at) + " bytes before their segment does");
      }
      at = decodeRun(in.array(), in.limit(), width, count, entries + 1, out, at, to);
      // The wide copy does not check its phrase's length. Its margin must keep it in the segment.
      assert at <= to;
    }
    in.skip((int) ((bit + 7) / 8 - in.position()));
  }

  /**
   * Decodes up to {@code count} codes of one width, and returns the output position reached. Once
   * the dictionary is full, new starts go to the spare slot, which no code reads.
   */
  private int decodeRun(
      byte[] in, int inLimit, int width, int count, int spare, byte[] out, int from, int to)
      throws CorruptDataException {
    int[] starts = this.starts;
    int mask = (1 << width) - 1;
    long bit = this.bit;
    int next = LITERALS + index;
    int last = next + count;
    int at = from;
    for (; next < last && at < to; next++) {
      int code = (int) (Words.getLong(in, (int) (bit >>> 3), inLimit) >>> (bit & 7)) & mask;
      bit += width;
      starts[Math.min(next, spare)] = at;
      if (code >= next) {
        throw new CorruptDataException(
            "code " + code + " is used before entry " + next + " exists");
      }
      int source = starts[code];
      int end = starts[code + 1];
      // The output has no slack, so two words must fit before the segment's end. The loads start
      // before the stores, so they fit too. Later phrases overwrite the excess. A phrase whose last
      // byte is not written yet (end == at) needs the careful copy.
      if (end - source < WIDE_COPY && at <= to - WIDE_COPY && end < at) {
        int literal = allOnesIfLiteral(code);
        long low = Words.getLong(out, source);
        long high = Words.getLong(out, source + Long.BYTES);
        Words.putLong(out, at, (low & ~literal) | (code & literal));
        Words.putLong(out, at + Long.BYTES, high);
      } else {
        copyCarefully(code, source, end, out, at, to);
      }
      at += end - source + 1;
    }
    this.bit = bit;
    index = next - LITERALS;
    return at;
  }

  /** Literals and phrases alternate unpredictably, so this mask replaces a branch. */
  private static int allOnesIfLiteral(int code) {
    return (code - LITERALS) >> (Integer.SIZE - 1);
  }

  private static void copyCarefully(int code, int source, int end, byte[] out, int at, int to)
      throws CorruptDataException {
    int prefix = end - source;
    if (prefix >= to - at) {
      throw new CorruptDataException("a phrase runs past the end of its segment");
    }
    System.arraycopy(out, source, out, at, prefix);
    // For the code that is used before it is complete, this reads the first byte just copied.
    out[at + prefix] = code < LITERALS ? (byte) code : out[end];
  }
}
