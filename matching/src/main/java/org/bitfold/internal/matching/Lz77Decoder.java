package org.bitfold.internal.matching;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.entropy.PrefixEncoder;

/** Reads each chunk's streams into arrays, and has a {@link SequenceCopier} carry them out. */
public final class Lz77Decoder implements Decoder {
  /**
   * By offset symbol, so that decoding needs no branch: the least offset in the high half; in the
   * low half, one of bits 8 to 10 for a recent offset, above the number of plain bits. An invalid
   * symbol gives an offset that no block can satisfy.
   */
  private static final long[] OFFSET_SYMBOLS = new long[256];

  static {
    Arrays.fill(OFFSET_SYMBOLS, (long) Integer.MAX_VALUE << 32);
    for (int symbol = 0; symbol < Chunk.RECENT; symbol++) {
      OFFSET_SYMBOLS[symbol] = 1L << (8 + symbol);
    }
    for (int i = 0; i < 8 * (Chunk.MAX_OFFSET_BITS + 1); i++) {
      OFFSET_SYMBOLS[Chunk.FIRST_NEW_OFFSET + i] = (((8L << (i / 8)) + i % 8 - 7) << 32) | (i / 8);
    }
  }

  private final PrefixDecoder prefix = new PrefixDecoder();
  private byte[] literals = {};
  private byte[] tokens = {};
  private byte[] symbols = {};
  private int[] extras = {};

  /** The recent offsets, oldest first, and then the chunk's. */
  private int[] offsets = new int[Chunk.RECENT];

  public Lz77Decoder() {}

  /** Returns the most bytes that a decoder holds, whatever its payloads claim. */
  public static long memory(int blockSize) {
    long chunkSize = Math.min(blockSize, Chunk.MAX_SIZE);
    long sequences = chunkSize / Chunk.MIN_MATCH;
    long literalsTokensAndSymbols = chunkSize + sequences + chunkSize + 3 * SequenceCopier.SLACK;
    long extras = Integer.BYTES * chunkSize;
    long offsets = Integer.BYTES * (Chunk.RECENT + sequences);
    // One array at a time is held twice while it grows. The offsets are the largest that is.
    return literalsTokensAndSymbols + extras + 2 * offsets + PrefixEncoder.MEMORY;
  }

  @Override
  public void decode(Source payload, Sink block) throws IOException {
    int size = block.remaining();
    SequenceCopier copier = new SequenceCopier(block.reserve(size), block.position(), size);
    Arrays.fill(offsets, 0, Chunk.RECENT, 1);
    while (copier.remaining() > 0) {
      int most = Math.min(Chunk.MAX_SIZE, copier.remaining());
      int literalCount = payload.readVarint("the number of literals", 0, most);
      int count =
          payload.readVarint(
              "the number of sequences", literalCount == 0 ? 1 : 0, most / Chunk.MIN_MATCH);
      int extraSize =
          payload.readVarint("the size of the extra lengths", 0, Math.min(most, 8 * count));
      literals = read(payload, literals, literalCount, most);
      tokens = read(payload, tokens, count, most / Chunk.MIN_MATCH);
      symbols = read(payload, symbols, extraSize, most);
      int extraCount = readExtras(extraSize, most);
      symbols = read(payload, symbols, count, most);
      readOffsets(payload, count, most / Chunk.MIN_MATCH);
      copier.copy(
          new SequenceCopier.Streams(
              literals, literalCount, tokens, count, extras, extraCount, offsets));
      System.arraycopy(offsets, count, offsets, 0, Chunk.RECENT);
    }
    block.advance(size);
  }

  /** Leaves room for a larger count in the next chunk, but not for one that no chunk can have. */
  private static int roomFor(int count, int most) {
    return Math.min(most, count + count / 2);
  }

  private byte[] read(Source payload, byte[] buffer, int count, int most)
      throws CorruptDataException {
    byte[] target =
        buffer.length >= count + SequenceCopier.SLACK
            ? buffer
            : new byte[roomFor(count, most) + SequenceCopier.SLACK];
    prefix.decode(payload, target, 0, count);
    return target;
  }

  private int readExtras(int size, int most) throws CorruptDataException {
    if (extras.length < size) {
      // Lets go of the old array first, so that the heap need not hold both.
      extras = new int[0];
      extras = new int[roomFor(size, most)];
    }
    int count = 0;
    int at = 0;
    while (at < size) {
      int extra = symbols[at++] & 0xFF;
      if (extra == Chunk.LONG_EXTRA) {
        extra += Words.getInt(symbols, at - 1) >>> 8;
        at += 3;
      }
      extras[count++] = extra;
    }
    if (at != size) {
      throw new CorruptDataException("the last extra length is cut short");
    }
    return count;
  }

  private void readOffsets(Source payload, int count, int most) throws CorruptDataException {
    if (offsets.length < Chunk.RECENT + count) {
      offsets = Arrays.copyOf(offsets, Chunk.RECENT + roomFor(count, most));
    }
    Source bits =
        payload.readSlice(
            payload.readVarint("the size of the offsets' bits", 0, Chunk.MAX_OFFSET_BYTES * count));
    int[] offsets = this.offsets;
    byte[] symbols = this.symbols;
    byte[] bytes = bits.array();
    int start = bits.position();
    int limit = bits.limit();
    int position = 0;
    int last = offsets[2];
    int second = offsets[1];
    int third = offsets[0];
    for (int i = 0; i < count; i++) {
      long entry = OFFSET_SYMBOLS[symbols[i] & 0xFF];
      int word = (int) (Words.getLong(bytes, start + (position >>> 3), limit) >>> (position & 7));
      position += (int) entry & 0xFF;
      int offset =
          (int) (entry >>> 32)
              + ((word & ~(-1 << (int) entry)) << 3)
              + (last & ((int) entry << 23 >> 31))
              + (second & ((int) entry << 22 >> 31))
              + (third & ((int) entry << 21 >> 31));
      offsets[Chunk.RECENT + i] = offset;
      third = second;
      second = last;
      last = offset;
    }
    if ((position + 7) / 8 != bits.remaining()) {
      throw new CorruptDataException("the offsets' bits do not end where their size says");
    }
  }
}
