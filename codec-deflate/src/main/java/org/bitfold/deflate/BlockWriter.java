package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.DISTANCE_SYMBOLS;
import static org.bitfold.deflate.Alphabet.END_OF_BLOCK;
import static org.bitfold.deflate.Alphabet.MAIN_SYMBOLS;
import static org.bitfold.deflate.Alphabet.MAX_CODE_LENGTH;
import static org.bitfold.deflate.BlockFormat.MAX_STORED;
import static org.bitfold.deflate.BlockFormat.START_BITS;
import static org.bitfold.deflate.BlockFormat.STORED_SIZE_BITS;

/** Writes each block in the smallest of its three forms: stored, fixed codes, or its own codes. */
final class BlockWriter {
  /** The bits that a block takes in each form. */
  record Sizes(int stored, int fixed, int own) {
    boolean prefersFixed() {
      return fixed <= own;
    }

    int least() {
      return Math.min(stored, Math.min(fixed, own));
    }

    int bestType() {
      return stored == least()
          ? BlockFormat.STORED
          : prefersFixed() ? BlockFormat.FIXED : BlockFormat.DYNAMIC;
    }
  }

  /**
   * The block's first three bits, padded to a byte, and then its size and that size's complement.
   */
  private static final int STORED_HEADER_BITS = Byte.SIZE + 2 * STORED_SIZE_BITS;

  /** Tokens are written this many at a time, so that the JIT compiles that loop early. */
  private static final int STEP = 1 << 10;

  private final CodeBuilder mainBuilder = new CodeBuilder(MAIN_SYMBOLS, MAX_CODE_LENGTH);
  private final CodeBuilder distanceBuilder = new CodeBuilder(DISTANCE_SYMBOLS, MAX_CODE_LENGTH);
  private final BlockCodes own = new BlockCodes(new int[MAIN_SYMBOLS], new int[DISTANCE_SYMBOLS]);
  private final CodeLengthWriter header = new CodeLengthWriter();

  /** Makes a block's own codes, and returns its size in each form. */
  Sizes measure(SymbolCounts counts) {
    counts.main[END_OF_BLOCK] = 1;
    mainBuilder.build(counts.main, own.mainLengths);
    distanceBuilder.build(counts.distances, own.distanceLengths);
    return new Sizes(
        storedBits(counts.bytes),
        START_BITS + BlockCodes.FIXED.bitsFor(counts),
        START_BITS + header.plan(own) + own.bitsFor(counts));
  }

  /** Returns the better codes for the block that was measured last. */
  BlockCodes codes(Sizes sizes) {
    return sizes.prefersFixed() ? BlockCodes.FIXED : own.build();
  }

  /**
   * Writes the tokens from {@code first}, which stand for the bytes from {@code from}.
   *
   * @param counts the number of those tokens, and the counts of their symbols
   */
  void write(
      byte[] bytes,
      int from,
      int[] tokens,
      int first,
      SymbolCounts counts,
      boolean last,
      BitOutput out) {
    Sizes sizes = measure(counts);
    int type = sizes.bestType();
    if (type == BlockFormat.STORED) {
      writeStored(bytes, from, counts.bytes, last, out);
      return;
    }
    writeStart(type, last, out);
    if (type == BlockFormat.DYNAMIC) {
      header.write(out);
    }
    BlockCodes codes = codes(sizes);
    int end = first + counts.tokens;
    for (int i = first; i < end; i += STEP) {
      out.write(tokens, i, Math.min(end, i + STEP), codes);
    }
    codes.writeEndOfBlock(out);
  }

  /** Writes one stored block, or several if the bytes are too many. It ends on a whole byte. */
  static void writeStored(byte[] bytes, int from, int size, boolean last, BitOutput out) {
    int done = 0;
    do {
      int count = Math.min(MAX_STORED, size - done);
      writeStart(BlockFormat.STORED, last && done + count == size, out);
      out.align();
      out.write(count, STORED_SIZE_BITS);
      out.write(count ^ MAX_STORED, STORED_SIZE_BITS);
      out.writeAligned(bytes, from + done, count);
      done += count;
    } while (done < size);
  }

  private static int storedBits(int size) {
    return (size / MAX_STORED + 1) * STORED_HEADER_BITS + Byte.SIZE * size;
  }

  private static void writeStart(int type, boolean last, BitOutput out) {
    out.write((type << 1) | (last ? 1 : 0), START_BITS);
  }
}
