package org.bitfold.internal.matching;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.entropy.PrefixEncoder;

/**
 * Reads each chunk's streams into arrays, from which a {@link SequenceCopier} restores the bytes.
 */
public final class Lz77Decoder implements Decoder {
  /**
   * The room after the extra lengths. A long one is loaded as four bytes, and in a damaged payload
   * it may start at the last byte.
   */
  private static final int SLACK = Integer.BYTES;

  /** A sequence has at most two extra lengths. */
  private static final int MAX_EXTRA_BYTES_PER_SEQUENCE = 2 * Chunk.MAX_EXTRA_BYTES;

  private final PrefixDecoder prefix = new PrefixDecoder();
  private final OffsetReader offsets = new OffsetReader();
  private byte[] literals = {};
  private byte[] tokens = {};

  /** A chunk's extra lengths as they are stored, and then its offset symbols. */
  private byte[] symbols = {};

  private int[] extras = {};

  public Lz77Decoder() {}

  /** Returns the most bytes that a decoder holds, whatever its payloads claim. */
  public static long memory(int blockSize) {
    long chunkSize = Math.min(blockSize, Chunk.MAX_SIZE);
    long literals = chunkSize + SequenceCopier.LITERAL_SLACK;
    long tokensAndSymbols = chunkSize / Chunk.MIN_MATCH + chunkSize + 2 * SLACK;
    long extras = Integer.BYTES * (chunkSize + SequenceCopier.EXTRA_SLACK);
    // The copier holds the last chunk's literals and extra lengths while larger arrays are made.
    return 2 * (literals + extras) + tokensAndSymbols + OffsetReader.MEMORY + PrefixEncoder.MEMORY;
  }

  @Override
  public void decode(Source payload, Sink block) throws IOException {
    int size = block.remaining();
    SequenceCopier copier = new SequenceCopier(block.reserve(size), block.position(), size);
    offsets.startBlock();
    while (copier.remaining() > 0) {
      int count = readChunk(payload, copier);
      for (int first = 0; first < count; first += OffsetReader.BATCH) {
        int batch = Math.min(OffsetReader.BATCH, count - first);
        copier.copy(tokens, first, offsets.read(symbols, first, batch), batch);
      }
      offsets.finishChunk();
      copier.finishChunk();
    }
    block.advance(size);
  }

  /** Returns the number of sequences. */
  private int readChunk(Source payload, SequenceCopier copier) throws CorruptDataException {
    int most = Math.min(Chunk.MAX_SIZE, copier.remaining());
    int literalCount = payload.readVarint("the number of literals", 0, most);
    int count =
        payload.readVarint(
            "the number of sequences", literalCount == 0 ? 1 : 0, most / Chunk.MIN_MATCH);
    int extraSize =
        payload.readVarint(
            "the size of the extra lengths",
            0,
            Math.min(most, MAX_EXTRA_BYTES_PER_SEQUENCE * count));
    literals = read(payload, literals, literalCount, most, SequenceCopier.LITERAL_SLACK);
    tokens = read(payload, tokens, count, most / Chunk.MIN_MATCH, 0);
    symbols = read(payload, symbols, extraSize, most, SLACK);
    int extraCount = readExtras(extraSize, most);
    symbols = read(payload, symbols, count, most, SLACK);
    offsets.startChunk(
        payload.readSlice(
            payload.readVarint(
                "the size of the offsets' bits", 0, Chunk.MAX_OFFSET_BYTES * count)));
    copier.startChunk(literals, literalCount, extras, extraCount);
    return count;
  }

  /** Leaves room for a larger count in the next chunk, but not for one that no chunk can have. */
  private static int roomFor(int count, int most) {
    return Math.min(most, count + count / 2);
  }

  private byte[] read(Source payload, byte[] buffer, int count, int most, int slack)
      throws CorruptDataException {
    byte[] target =
        buffer.length >= count + slack ? buffer : new byte[roomFor(count, most) + slack];
    prefix.decode(payload, target, 0, count);
    return target;
  }

  private int readExtras(int size, int most) throws CorruptDataException {
    if (extras.length < size + SequenceCopier.EXTRA_SLACK) {
      extras = new int[roomFor(size, most) + SequenceCopier.EXTRA_SLACK];
    }
    assert size - 1 + Chunk.MAX_EXTRA_BYTES <= symbols.length;
    int count = 0;
    int at = 0;
    while (at < size) {
      int extra = symbols[at++] & 0xFF;
      if (extra == Chunk.LONG_EXTRA) {
        extra += Words.getInt(symbols, at - 1) >>> Byte.SIZE;
        at += Chunk.EXCESS_BYTES;
      }
      extras[count++] = extra;
    }
    if (at != size) {
      throw new CorruptDataException("the last extra length is cut short");
    }
    return count;
  }
}
