package org.bitfold.internal.entropy;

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

  /** Returns the table whose entries hold one byte. */
  int[] singles(int[] lengths, int longest) {
    if (singles[longest] == null) {
      singles[longest] = new int[1 << longest];
    }
    int[] table = singles[longest];
    CanonicalCode.assign(lengths, codes);
    int[] ends = sortByLength(lengths);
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

  /** Returns a table whose entries hold a second byte wherever its code fits in the index too. */
  int[] pairs(int[] singles) {
    if (pairs.length == 0) {
      pairs = new int[1 << CanonicalCode.MAX_LENGTH];
    }
    int[] table = pairs;
    int mask = singles.length - 1;
    for (int index = 0; index < table.length; index++) {
      int first = singles[index & mask];
      int second = singles[(index >>> first) & mask];
      int fits = (((first + second) & 0xFF) - CanonicalCode.MAX_LENGTH - 1) >> 31;
      table[index] = first + (((second & 0xFFFF) | ((second & 0xFF0000) << 8)) & fits);
    }
    return table;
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
