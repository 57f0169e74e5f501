package org.bitfold.deflate;

import static org.bitfold.deflate.BlockFormat.DISTANCE_COUNT_BITS;
import static org.bitfold.deflate.BlockFormat.FEW_ZEROS;
import static org.bitfold.deflate.BlockFormat.HEADER_COUNT_BITS;
import static org.bitfold.deflate.BlockFormat.HEADER_LENGTH_BITS;
import static org.bitfold.deflate.BlockFormat.HEADER_SYMBOLS;
import static org.bitfold.deflate.BlockFormat.MAIN_COUNT_BITS;
import static org.bitfold.deflate.BlockFormat.MANY_ZEROS;
import static org.bitfold.deflate.BlockFormat.MIN_DISTANCE_COUNT;
import static org.bitfold.deflate.BlockFormat.MIN_HEADER_COUNT;
import static org.bitfold.deflate.BlockFormat.MIN_MAIN_COUNT;
import static org.bitfold.deflate.BlockFormat.REPEAT_LAST;

import java.util.Arrays;
import org.bitfold.internal.entropy.CanonicalCode;

/**
 * Writes the code lengths of a dynamic block. Runs among them are shortened, and the result has a
 * Huffman code of its own: 5, 5, 5, 5, 5, 0, 0, 0 becomes "5", "repeat it 4 times", "3 zeros".
 */
final class CodeLengthWriter {
  private static final int MAX_LENGTHS = Alphabet.MAIN_SYMBOLS + Alphabet.DISTANCE_SYMBOLS;

  private final CodeBuilder builder =
      new CodeBuilder(HEADER_SYMBOLS, BlockFormat.MAX_HEADER_LENGTH);
  private final int[] lengths = new int[MAX_LENGTHS];
  private final int[] symbols = new int[MAX_LENGTHS];
  private final int[] extras = new int[MAX_LENGTHS];
  private final int[] counts = new int[HEADER_SYMBOLS];
  private final int[] headerLengths = new int[HEADER_SYMBOLS];
  private final int[] headerCodes = new int[HEADER_SYMBOLS];
  private int mainCount;
  private int distanceCount;
  private int headerCount;
  private int symbolCount;

  /** Prepares to write the lengths of these codes, and returns the bits that they will take. */
  int plan(BlockCodes codes) {
    mainCount = withoutLastZeros(codes.mainLengths);
    distanceCount = withoutLastZeros(codes.distanceLengths);
    System.arraycopy(codes.mainLengths, 0, lengths, 0, mainCount);
    System.arraycopy(codes.distanceLengths, 0, lengths, mainCount, distanceCount);
    shortenRuns(mainCount + distanceCount);
    builder.build(counts, headerLengths);
    headerCount = HEADER_SYMBOLS;
    while (headerLengths[BlockFormat.headerSymbolAt(headerCount - 1)] == 0) {
      headerCount--;
    }
    int bits =
        MAIN_COUNT_BITS
            + DISTANCE_COUNT_BITS
            + HEADER_COUNT_BITS
            + headerCount * HEADER_LENGTH_BITS;
    for (int symbol = 0; symbol < HEADER_SYMBOLS; symbol++) {
      bits += counts[symbol] * (headerLengths[symbol] + BlockFormat.runBits(symbol));
    }
    return bits;
  }

  void write(BitOutput out) {
    // The end of a block always has a code. So the main code is long enough, and the header uses a
    // symbol for a length above 0, all of which come after the first four in the header's order.
    assert mainCount >= MIN_MAIN_COUNT && headerCount >= MIN_HEADER_COUNT;
    out.write(mainCount - MIN_MAIN_COUNT, MAIN_COUNT_BITS);
    out.write(distanceCount - MIN_DISTANCE_COUNT, DISTANCE_COUNT_BITS);
    out.write(headerCount - MIN_HEADER_COUNT, HEADER_COUNT_BITS);
    for (int place = 0; place < headerCount; place++) {
      out.write(headerLengths[BlockFormat.headerSymbolAt(place)], HEADER_LENGTH_BITS);
    }
    CanonicalCode.assign(headerLengths, headerCodes);
    for (int i = 0; i < symbolCount; i++) {
      int symbol = symbols[i];
      out.write(
          headerCodes[symbol] | (extras[i] << headerLengths[symbol]),
          headerLengths[symbol] + BlockFormat.runBits(symbol));
    }
  }

  private static int withoutLastZeros(int[] lengths) {
    int count = lengths.length;
    while (lengths[count - 1] == 0) {
      count--;
    }
    return count;
  }

  private void shortenRuns(int total) {
    Arrays.fill(counts, 0);
    symbolCount = 0;
    for (int at = 0; at < total; ) {
      int length = lengths[at];
      int run = 1;
      while (at + run < total && lengths[at + run] == length) {
        run++;
      }
      at += run;
      int left =
          length == 0
              ? add(FEW_ZEROS, add(MANY_ZEROS, run))
              : add(REPEAT_LAST, run - 1 + add(length, 1));
      add(length, left);
    }
  }

  /** Covers as much of a run as a symbol can, and returns how much is left. */
  private int add(int symbol, int run) {
    int shortest = BlockFormat.shortestRun(symbol);
    int left = run;
    while (left >= shortest) {
      int extra = Math.min(left - shortest, (1 << BlockFormat.runBits(symbol)) - 1);
      symbols[symbolCount] = symbol;
      extras[symbolCount++] = extra;
      counts[symbol]++;
      left -= shortest + extra;
    }
    return left;
  }
}
