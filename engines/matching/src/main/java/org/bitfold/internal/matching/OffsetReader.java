package org.bitfold.internal.matching;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/**
 * The tuned loop that turns offset symbols and their plain bits into offsets, a batch at a time.
 */
final class OffsetReader {
  /** The most offsets that one call of {@link #read} gives. */
  static final int BATCH = 1 << 8;

  /**
   * The size of the buffer that a batch's bits are copied to, because the payload has no slack for
   * word loads. It holds the byte that the previous batch began, the most bytes that a batch can
   * take, and four more for the last load.
   */
  private static final int WINDOW = Chunk.MAX_OFFSET_BYTES * BATCH + 1 + Integer.BYTES;

  static final int MEMORY = WINDOW + Integer.BYTES * BATCH;

  // Each symbol has a row in the table, so that decoding needs no branch. These are its columns.
  private static final int LEAST_OFFSET = 0;
  private static final int BIT_COUNT = 1;
  private static final int BIT_MASK = 2;

  /** This column and the next two are all ones if the symbol repeats that recent offset. */
  private static final int REPEATS = 3;

  /** The six columns, rounded up to a power of two. */
  private static final int ROW = 8;

  private static final int SYMBOLS = 256;
  private static final int[] TABLE = table();

  private final byte[] window = new byte[WINDOW];
  private final int[] offsets = new int[BATCH];
  private Source bits = Source.of(window);
  private int bitPosition;
  private final RecentOffsets recent = new RecentOffsets();

  private static int[] table() {
    int[] table = new int[SYMBOLS * ROW];
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      int row = symbol * ROW;
      int bits = Chunk.bitsAfterSymbol(symbol);
      if (symbol < Chunk.RECENT) {
        table[row + REPEATS + symbol] = -1;
      } else if (bits < 0 || bits > Chunk.MAX_OFFSET_BITS) {
        // An invalid symbol gives an offset that no block can satisfy.
        table[row + LEAST_OFFSET] = Integer.MAX_VALUE;
      } else {
        table[row + LEAST_OFFSET] = Chunk.leastOffset(symbol);
        table[row + BIT_COUNT] = bits;
        table[row + BIT_MASK] = (1 << bits) - 1;
      }
    }
    return table;
  }

  void startBlock() {
    recent.reset();
  }

  void startChunk(Source chunkBits) {
    bits = chunkBits;
    bitPosition = 0;
  }

  /** Returns the offsets of up to {@link #BATCH} symbols, valid until the next call. */
  int[] read(byte[] symbols, int first, int count) throws CorruptDataException {
    assert ((bitPosition & 7) + count * Chunk.MAX_OFFSET_BITS) / Byte.SIZE + Integer.BYTES
        <= window.length;
    int done = bitPosition >>> 3;
    System.arraycopy(
        bits.array(), bits.position() + done, window, 0, Math.min(WINDOW, bits.remaining() - done));
    bitPosition = 8 * done + decode(symbols, first, count, bitPosition & 7);
    // A damaged payload may have led the loop into stale bytes of the window.
    if (bitPosition > 8 * bits.remaining()) {
      throw wrongSize();
    }
    return offsets;
  }

  private int decode(byte[] symbols, int first, int count, int firstBit) {
    byte[] window = this.window;
    int[] offsets = this.offsets;
    int position = firstBit;
    int last = recent.last;
    int second = recent.second;
    int third = recent.third;
    for (int i = 0; i < count; i++) {
      int row = (symbols[first + i] & 0xFF) * ROW;
      int plain = (Words.getInt(window, position >>> 3) >>> (position & 7)) & TABLE[row + BIT_MASK];
      position += TABLE[row + BIT_COUNT];
      int offset =
          TABLE[row + LEAST_OFFSET]
              + (plain << Chunk.LOW_OFFSET_BITS)
              + (third & TABLE[row + REPEATS + 2])
              + (second & TABLE[row + REPEATS + 1])
              + (last & TABLE[row + REPEATS]);
      offsets[i] = offset;
      third = second;
      second = last;
      last = offset;
    }
    recent.set(last, second, third);
    return position;
  }

  void finishChunk() throws CorruptDataException {
    boolean whole = (bitPosition + 7) / 8 == bits.remaining();
    // The payload is the caller's, and must not be kept alive.
    bits = Source.of(window);
    if (!whole) {
      throw wrongSize();
    }
  }

  private static CorruptDataException wrongSize() {
    return new CorruptDataException("the offsets' bits do not end where their size says");
  }
}
