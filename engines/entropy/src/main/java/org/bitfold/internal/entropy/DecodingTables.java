package org.bitfold.internal.entropy;

import java.util.Arrays;

/**
 * Look-up tables for a canonical code, indexed by the next bits of a stream.
 *
 * <pre>
 *  31           24 23          16 15                 8 7                  0
 * | second symbol | first symbol | output bits: 8, 16 | code bits: 1 to 12 |
 * </pre>
 *
 * "Code bits" is the input that the entry's one or two codes take. The output is counted in bits so
 * that the decoder can use it as a shift count.
 */
final class DecodingTables {
  static final int CODE_BITS_MASK = 0xFF;
  static final int OUTPUT_BITS_SHIFT = 8;
  static final int SYMBOLS_SHIFT = 16;
  static final int MAX_SYMBOLS_PER_ENTRY = 2;

  /** The entry for bits that start no code. It consumes nothing and gives nothing. */
  static final int NO_CODE = 0;

  private static final int BOTH_COUNTS_MASK = (1 << SYMBOLS_SHIFT) - 1;
  private static final int FIRST_SYMBOL_MASK = 0xFF << SYMBOLS_SHIFT;
  private static final int ONE_BYTE_OF_OUTPUT = Byte.SIZE << OUTPUT_BITS_SHIFT;

  /** A table of single symbols for each index width, so that a table's length gives its mask. */
  private final int[][] singles = new int[CanonicalCode.MAX_LENGTH + 1][];

  // The symbols in order of their codes, and those codes.
  private final int[] byLength = new int[CanonicalCode.SYMBOLS];
  private final int[] codes = new int[CanonicalCode.SYMBOLS];

  private final UsedSymbols used = new UsedSymbols(CanonicalCode.SYMBOLS);
  private int[] pairs = {};
  private int[] seconds = {};

  /** By code length: where its symbols end in {@link #byLength}. */
  private final int[] ends = new int[CanonicalCode.MAX_LENGTH + 2];

  /** Returns the table whose entries hold one byte. */
  int[] singles(int[] lengths, int longest) {
    if (singles[longest] == null) {
      singles[longest] = new int[1 << longest];
    }
    int[] table = singles[longest];
    sortByLength(lengths);
    // The table for codes of up to n bits is that for n - 1 twice over, plus the codes of n bits.
    table[0] = NO_CODE;
    for (int length = 1, code = 0; length <= longest; length++, code <<= 1) {
      int half = 1 << (length - 1);
      System.arraycopy(table, 0, table, half, half);
      for (int i = ends[length - 1]; i < ends[length]; i++) {
        // In this order, each code of the canonical code is one more than the last.
        codes[i] = CanonicalCode.reverse(code++, length);
        table[codes[i]] = (byLength[i] << SYMBOLS_SHIFT) | ONE_BYTE_OF_OUTPUT | length;
      }
    }
    return table;
  }

  /**
   * Returns a table whose entries hold a second byte wherever its code fits in the index too. Takes
   * the last result of {@link #singles}.
   */
  int[] pairs(int[] singles) {
    if (pairs.length == 0) {
      pairs = new int[1 << CanonicalCode.MAX_LENGTH];
      seconds = new int[pairs.length / 2];
    }
    Arrays.fill(pairs, NO_CODE);
    for (int length = 1; length <= CanonicalCode.MAX_LENGTH; length++) {
      // What may follow is the same for all first codes of one length.
      if (ends[length - 1] < ends[length]) {
        findSeconds(singles, CanonicalCode.MAX_LENGTH - length);
      }
      for (int i = ends[length - 1]; i < ends[length]; i++) {
        addPairs(codes[i], length, singles[codes[i]]);
      }
    }
    return pairs;
  }

  /**
   * For each value of the index bits after a first code, finds the amount to add to that code's
   * entry: the second symbol and its counts, or 0 if the second code does not fit in those bits.
   */
  private void findSeconds(int[] singles, int bitsLeft) {
    for (int rest = 0; rest < 1 << bitsLeft; rest++) {
      int second = singles[rest & (singles.length - 1)];
      int fits = Branchless.maskIfNegative((second & CODE_BITS_MASK) - bitsLeft - 1);
      seconds[rest] =
          ((second & BOTH_COUNTS_MASK) | ((second & FIRST_SYMBOL_MASK) << Byte.SIZE)) & fits;
    }
  }

  private void addPairs(int code, int length, int first) {
    int[] table = pairs;
    for (int index = code, rest = 0; index < table.length; index += 1 << length) {
      table[index] = first + seconds[rest++];
    }
  }

  /** Fills {@link #byLength} and {@link #ends} by a counting sort. */
  private void sortByLength(int[] lengths) {
    used.find(lengths);
    int[] next = ends;
    Arrays.fill(next, 0);
    for (int i = 0; i < used.count(); i++) {
      next[lengths[used.get(i)] + 1]++;
    }
    for (int length = 1; length < next.length; length++) {
      next[length] += next[length - 1];
    }
    for (int i = 0; i < used.count(); i++) {
      byLength[next[lengths[used.get(i)]]++] = used.get(i);
    }
  }
}
