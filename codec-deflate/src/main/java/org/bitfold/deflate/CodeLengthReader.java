package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.DISTANCE_SYMBOLS;
import static org.bitfold.deflate.Alphabet.MAIN_SYMBOLS;
import static org.bitfold.deflate.BlockFormat.DISTANCE_COUNT_BITS;
import static org.bitfold.deflate.BlockFormat.HEADER_COUNT_BITS;
import static org.bitfold.deflate.BlockFormat.HEADER_LENGTH_BITS;
import static org.bitfold.deflate.BlockFormat.HEADER_SYMBOLS;
import static org.bitfold.deflate.BlockFormat.MAIN_COUNT_BITS;
import static org.bitfold.deflate.BlockFormat.REPEAT_LAST;

import java.util.Arrays;
import org.bitfold.CorruptDataException;

/** Reads the code lengths of a dynamic block, and builds its tables. */
final class CodeLengthReader {
  final DecodingTable main = DecodingTable.forMainCode();
  final DecodingTable distances = DecodingTable.forDistanceCode();
  private final DecodingTable header = DecodingTable.forHeaderCode();
  private final int[] lengths = new int[MAIN_SYMBOLS + DISTANCE_SYMBOLS];

  /**
   * Returns false if the buffered input runs out first. The caller must then reset the position.
   */
  boolean read(BitInput in) throws CorruptDataException {
    if (!in.has(MAIN_COUNT_BITS + DISTANCE_COUNT_BITS + HEADER_COUNT_BITS)) {
      return false;
    }
    int mainCount = BlockFormat.MIN_MAIN_COUNT + in.read(MAIN_COUNT_BITS);
    int distanceCount = BlockFormat.MIN_DISTANCE_COUNT + in.read(DISTANCE_COUNT_BITS);
    int headerCount = BlockFormat.MIN_HEADER_COUNT + in.read(HEADER_COUNT_BITS);
    requireAtMost(mainCount, MAIN_SYMBOLS, "literal and length");
    requireAtMost(distanceCount, DISTANCE_SYMBOLS, "distance");
    if (!in.has(headerCount * HEADER_LENGTH_BITS)) {
      return false;
    }
    for (int place = 0; place < HEADER_SYMBOLS; place++) {
      lengths[BlockFormat.headerSymbolAt(place)] =
          place < headerCount ? in.read(HEADER_LENGTH_BITS) : 0;
    }
    header.build(lengths, 0, HEADER_SYMBOLS);
    if (!readLengths(in, mainCount + distanceCount)) {
      return false;
    }
    if (lengths[Alphabet.END_OF_BLOCK] == 0) {
      throw new CorruptDataException("a block has no code for its end");
    }
    main.build(lengths, 0, mainCount);
    distances.build(lengths, mainCount, distanceCount);
    return true;
  }

  private boolean readLengths(BitInput in, int total) throws CorruptDataException {
    for (int at = 0; at < total; ) {
      int entry = header.find(in.peek());
      int symbol = DecodingTable.number(entry, 0);
      in.position += DecodingTable.allBits(entry);
      // The code may have passed the limit by up to 7 bits, and its extra bits are read from there.
      assert in.canPeek();
      int run = BlockFormat.shortestRun(symbol) + in.read(BlockFormat.runBits(symbol));
      if (in.isOverdrawn()) {
        return false;
      }
      if (symbol == REPEAT_LAST && at == 0) {
        throw new CorruptDataException("a block repeats a code length before it has given one");
      }
      if (at + run > total) {
        throw new CorruptDataException(
            "a block gives " + (at + run) + " code lengths, expected " + total);
      }
      int length = symbol < REPEAT_LAST ? symbol : symbol == REPEAT_LAST ? lengths[at - 1] : 0;
      Arrays.fill(lengths, at, at + run, length);
      at += run;
    }
    return true;
  }

  private static void requireAtMost(int count, int most, String kind) throws CorruptDataException {
    if (count > most) {
      throw new CorruptDataException(
          "a block has " + count + " " + kind + " symbols, expected at most " + most);
    }
  }
}
