package org.bitfold.internal.entropy;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * Prefix-codes bytes, with a new code wherever their statistics shift.
 *
 * <p>It counts a chunk at a time. A chunk joins the current segment unless a code of its own would
 * save more than a table costs.
 */
public final class PrefixEncoder {
  /** An upper bound on the bytes that an encoder or a decoder holds. */
  public static final int MEMORY = 64 << 10;

  /** The bytes that are counted at a time. A segment ends only at a multiple of this. */
  private static final int CHUNK = 32 << 10;

  private static final int SYMBOLS = CanonicalCode.SYMBOLS;

  /** What a table must save, in bits: its own size, and as much again for the time to build it. */
  private static final int TABLE_COST = 8 * 256;

  /** A table takes under a byte a symbol. As much again covers header, sizes and packing slack. */
  private static final int MAX_SEGMENT_OVERHEAD = 2 * SYMBOLS;

  /** About what a length table takes for each symbol that occurs. */
  private static final int TABLE_BITS_PER_SYMBOL = 5;

  private final CodeLengths codeLengths;
  private final Histogram histogram = new Histogram();
  private final int[] segmentCounts = new int[SYMBOLS];
  private final int[] chunkCounts = new int[SYMBOLS];
  private final long[] weights = new long[SYMBOLS];
  private final UsedSymbols used = new UsedSymbols(SYMBOLS);
  private final CodePacker packer = new CodePacker();

  public PrefixEncoder(CodeLengths codeLengths) {
    this.codeLengths = codeLengths;
  }

  /** Returns an encoder of optimal codes. */
  public static PrefixEncoder huffman() {
    return new PrefixEncoder(new HuffmanLengths(SYMBOLS));
  }

  /** Returns the most room that coding a range takes in a sink. */
  public static int maxSize(int length) {
    return length + (length / CHUNK + 1) * MAX_SEGMENT_OVERHEAD;
  }

  public void encode(Source block, Sink out) throws IOException {
    encode(block.array(), block.position(), block.limit(), out);
  }

  /** Appends the segments for a range. The decoder must be told the range's length. */
  public void encode(byte[] bytes, int from, int to, Sink out) throws IOException {
    for (int start = from, end = from; start < to; start = end) {
      end = start + Math.min(CHUNK, to - start);
      if (start == from) {
        histogram.count(bytes, start, end, segmentCounts);
      } else {
        System.arraycopy(chunkCounts, 0, segmentCounts, 0, SYMBOLS);
      }
      end = extend(bytes, start, end, to);
      writeSegment(bytes, start, end, out);
    }
  }

  /** Returns where the segment ends, and leaves the counts of the chunk after it. */
  private int extend(byte[] bytes, int start, int firstEnd, int to) {
    int end = firstEnd;
    long cost = end < to ? estimate(segmentCounts, end - start) : 0;
    while (end < to) {
      int length = Math.min(CHUNK, to - end);
      histogram.count(bytes, end, end + length, chunkCounts);
      if (end + length - start > Segment.MAX_LENGTH) {
        break;
      }
      for (int i = 0; i < SYMBOLS; i++) {
        segmentCounts[i] += chunkCounts[i];
      }
      long joined = estimate(segmentCounts, end + length - start);
      if (joined > cost + estimate(chunkCounts, length) + TABLE_COST) {
        for (int i = 0; i < SYMBOLS; i++) {
          segmentCounts[i] -= chunkCounts[i];
        }
        break;
      }
      cost = joined;
      end += length;
    }
    return end;
  }

  /**
   * Estimates the coded size in bits. That is the entropy, except that no code is shorter than one
   * bit, and that a run of a single symbol costs nothing. It also sets {@link #used}.
   */
  private long estimate(int[] counts, int total) {
    used.find(counts);
    int logTotal = Log2.of(total);
    long cost = 0;
    for (int i = 0; i < used.count(); i++) {
      int count = counts[used.get(i)];
      cost += (long) count * Math.max(Log2.ONE, logTotal - Log2.of(count));
    }
    return used.count() == 1 ? 0 : cost / Log2.ONE;
  }

  private int[] findLengths() {
    Arrays.fill(weights, 0);
    for (int i = 0; i < used.count(); i++) {
      weights[used.get(i)] = segmentCounts[used.get(i)];
    }
    return codeLengths.of(weights, CanonicalCode.MAX_LENGTH);
  }

  private int codedBits(int[] lengths) {
    int bits = 0;
    for (int i = 0; i < used.count(); i++) {
      bits += segmentCounts[used.get(i)] * lengths[used.get(i)];
    }
    return bits;
  }

  private void writeSegment(byte[] bytes, int from, int to, Sink out) throws IOException {
    int length = to - from;
    long header = (long) length << Segment.MODE_BITS;
    if (segmentCounts[bytes[from] & 0xFF] == length) {
      out.writeVarint(header | Segment.RUN);
      out.writeByte(bytes[from]);
      return;
    }
    long leastBits = estimate(segmentCounts, length);
    int overhead =
        TABLE_BITS_PER_SYMBOL * used.count()
            + Byte.SIZE * Segment.STREAM_SIZE_BYTES * Segment.streams(length);
    // No code beats the estimate, so a cheap test can spare building it.
    if (leastBits + overhead < (long) Byte.SIZE * length) {
      int[] lengths = findLengths();
      int bits = codedBits(lengths);
      if (bits + overhead < Byte.SIZE * length) {
        out.writeVarint(header | Segment.CODED);
        LengthTable.write(lengths, used, out);
        packer.writeStreams(bytes, from, length, lengths, used, bits, out);
        return;
      }
    }
    writeRaw(bytes, from, length, out);
  }

  /** Appends one segment that holds its bytes as they are: 1 to 2^18 of them. */
  public static void writeRaw(byte[] bytes, int from, int length, Sink out) throws IOException {
    out.writeVarint(((long) length << Segment.MODE_BITS) | Segment.RAW);
    out.write(bytes, from, length);
  }
}
