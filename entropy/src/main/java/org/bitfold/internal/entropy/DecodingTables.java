package org.bitfold.internal.entropy;

import java.util.Arrays;

/**
 * Look-up tables for a canonical code, indexed by the next bits of a stream.
 *
 * <pre>
 * bits 31..24 | 23..16 | 15..8              | 7..0
 * second byte | first  | 8 x bytes (8 or 16) | code bits taken
 * </pre>
 *
 * An entry of 0 marks bits that start no code.
 */
final class DecodingTables {
  /** By their number of index bits, so that a table's own length gives its mask. */
  private final int[][] singles = new int[CanonicalCode.MAX_LENGTH + 1][];

  private final int[] codes = new int[CanonicalCode.SYMBOLS];
  private final int[] byLength = new int[CanonicalCode.SYMBOLS];
  private int[] pairs = {};
  private int[] seconds = {};

  /** By code length: where its symbols end in {@link #byLength}. */
  private int[] ends = {};

  /** Returns the table whose entries hold one byte. */
  int[] singles(int[] lengths, int longest) {
    if (singles[longest] == null) {
      singles[longest] = new int[1 << longest];
    }
    int[] table = singles[longest];
    CanonicalCode.assign(lengths, codes);
    ends = sortByLength(lengths);
    // The table for codes of up to n bits is that for n - 1 twice over, plus the codes of n bits.
    table[0] = 0;
    for (int length = 1; length <= longest; length++) {
      int half = 1 << (length - 1);
      System.arraycopy(table, 0, table, half, half);
      for (int i = ends[length - 1]; i < ends[length]; i++) {
        table[codes[byLength[i]]] = (byLength[i] << 16) | (8 << 8) | length;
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
    Arrays.fill(pairs, 0);
    for (int length = 1; length <= CanonicalCode.MAX_LENGTH; length++) {
      // What may follow is the same for all first codes of one length.
      if (ends[length - 1] < ends[length]) {
        findSeconds(singles, CanonicalCode.MAX_LENGTH - length);
      }
      for (int i = ends[length - 1]; i < ends[length]; i++) {
        addPairs(codes[byLength[i]], length, singles[codes[byLength[i]]]);
      }
    }
    return pairs;
  }

  /** For each value of the bits that a first code leaves, finds what they add to its entry. */
  private void findSeconds(int[] singles, int bitsLeft) {
    for (int rest = 0; rest < 1 << bitsLeft; rest++) {
      int second = singles[rest & (singles.length - 1)];
      int fits = ((second & 0xFF) - bitsLeft - 1) >> 31;
      seconds[rest] = ((second & 0xFFFF) | ((second & 0xFF0000) << 8)) & fits;
    }
  }

  private void addPairs(int code, int length, int first) {
    int[] table = pairs;
    for (int index = code, rest = 0; index < table.length; index += 1 << length) {
      table[index] = first + seconds[rest++];
    }
  }

  private int[] sortByLength(int[] lengths) {
    int[] next = new int[CanonicalCode.MAX_LENGTH + 2];
    for (int length : lengths) {
      if (length > 0) {
        next[length + 1]++;
      }
    }
    for (int length = 1; length < next.length; length++) {
      next[length] += next[length - 1];
    }
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] > 0) {
        byLength[next[lengths[symbol]]++] = symbol;
      }
    }
    return next;
  }
}
