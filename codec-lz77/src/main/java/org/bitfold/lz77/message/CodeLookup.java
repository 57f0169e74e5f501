package org.bitfold.lz77.message;

import java.util.Arrays;
import org.bitfold.internal.entropy.CanonicalCode;

/**
 * {@link Codes} laid out for reading: for each code, a table that the next bits index.
 *
 * <pre>
 * bits 31..15                                       14..6    5..0
 *      after a literal, the next symbol's table     symbol   length of the code
 * </pre>
 *
 * <p>Java shifts a {@code long} by the low six bits of the count. So {@code bits >>> entry} drops
 * the code without a mask.
 */
final class CodeLookup {
  static final CodeLookup TEXT = new CodeLookup(FixedCodes.TEXT);
  static final CodeLookup BINARY = new CodeLookup(FixedCodes.BINARY);

  private static final int SYMBOL_SHIFT = 6;
  private static final int TABLE_SHIFT = SYMBOL_SHIFT + Symbols.BITS;

  /** The entry for bits that start no code. Its symbol is past the escape. */
  private static final int NO_CODE = Symbols.MASK << SYMBOL_SHIFT;

  int[] entries = {};

  /** Each code's table has 2^width entries. */
  int width;

  private final byte[] codeOfContext;
  private final Codes codes;
  private final int[] codeWords = new int[Symbols.COUNT];

  CodeLookup(Codes codes) {
    this.codes = codes;
    codeOfContext = codes.codeOfContext;
    update();
  }

  /** Returns where the table of a context starts. */
  int table(int context) {
    return codeOfContext[context] << width;
  }

  static int length(int entry) {
    return entry & ((1 << SYMBOL_SHIFT) - 1);
  }

  static int symbol(int entry) {
    return (entry >>> SYMBOL_SHIFT) & Symbols.MASK;
  }

  static int nextTable(int entry) {
    return entry >>> TABLE_SHIFT;
  }

  /** Rebuilds the tables after the codes' lengths have changed. */
  void update() {
    width = 0;
    for (int[] lengths : codes.lengths) {
      for (int length : lengths) {
        width = Math.max(width, length);
      }
    }
    int size = codes.lengths.length << width;
    if (entries.length < size) {
      entries = new int[size];
    }
    Arrays.fill(entries, 0, size, NO_CODE);
    for (int code = 0; code < codes.lengths.length; code++) {
      fill(codes.lengths[code], code << width, (code + 1) << width);
    }
  }

  private void fill(int[] lengths, int start, int end) {
    CanonicalCode.assign(lengths, codeWords);
    for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
      int length = lengths[symbol];
      if (length > 0) {
        int entry = (table(symbol) << TABLE_SHIFT) | (symbol << SYMBOL_SHIFT) | length;
        for (int i = start + codeWords[symbol]; i < end; i += 1 << length) {
          entries[i] = entry;
        }
      }
    }
  }
}
