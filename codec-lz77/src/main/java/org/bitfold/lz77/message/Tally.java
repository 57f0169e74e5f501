package org.bitfold.lz77.message;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.codec.Sink;
import org.bitfold.internal.entropy.HuffmanLengths;
import org.bitfold.internal.entropy.LengthTable;
import org.bitfold.internal.entropy.Log2;

/** The counts of the symbols that one code is to write, and what they would cost, in bits. */
final class Tally {
  private static final int MAX_LENGTH = 11;

  /** A table takes about this many bits for each symbol that it gives a code, and seldom fewer. */
  private static final int TABLE_BITS_PER_SYMBOL = 3;

  final long[] counts = new long[Symbols.COUNT];
  final int[] lengths = new int[Symbols.COUNT];
  final Sink table = Sink.growing();

  void clear() {
    Arrays.fill(counts, 0);
  }

  int priceIn(CodeBook fixed, int context) {
    int bits = 0;
    for (int symbol = 0; symbol < Symbols.ESCAPE; symbol++) {
      bits += (int) counts[symbol] * fixed.price(context, symbol);
    }
    return bits;
  }

  /** Returns the entropy, which no code beats, plus a guess at the table. */
  int estimate() {
    int total = 0;
    long bits = 0;
    for (long count : counts) {
      if (count > 0) {
        total += (int) count;
        bits += TABLE_BITS_PER_SYMBOL * Log2.ONE - count * Log2.of((int) count);
      }
    }
    return total == 0 ? 0 : (int) ((bits + (long) total * Log2.of(total)) / Log2.ONE);
  }

  /** Makes a Huffman code and its table, and returns the cost of the table and the symbols. */
  int fit(HuffmanLengths huffman) throws IOException {
    System.arraycopy(huffman.of(counts, MAX_LENGTH), 0, lengths, 0, Symbols.COUNT);
    table.clear();
    LengthTable.write(lengths, table);
    int bits = table.size() * Byte.SIZE;
    for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
      bits += (int) counts[symbol] * lengths[symbol];
    }
    return bits;
  }
}
