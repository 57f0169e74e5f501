package org.bitfold.internal.entropy;

/**
 * The canonical prefix code, which follows from the code lengths alone. Codes are assigned in
 * increasing order to the symbols, sorted by length and then by value.
 *
 * <p>Lengths 2, 1, 3, 3 give 10, 0, 110, 111. Lengths 1, 2 give 0, 10 and leave 11 unused, which is
 * allowed. Lengths 1, 1, 2 are no code: their Kraft sum is over 1.
 */
public final class CanonicalCode {
  /** The longest code in Bitfold's own formats. One table look-up decodes any such code. */
  static final int MAX_LENGTH = 12;

  static final int SYMBOLS = 256;

  /** Deflate's codes are longer than those of Bitfold's own formats. */
  private static final int LONGEST_OF_ANY_FORMAT = 15;

  private CanonicalCode() {}

  /** Sets each symbol's code, with its first bit lowest, as the streams hold it. */
  public static void assign(int[] lengths, int[] codes) {
    int[] next = new int[LONGEST_OF_ANY_FORMAT + 2];
    for (int length : lengths) {
      if (length > 0) {
        next[length + 1]++;
      }
    }
    for (int length = 2; length <= LONGEST_OF_ANY_FORMAT; length++) {
      next[length] = (next[length - 1] + next[length]) << 1;
    }
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      int length = lengths[symbol];
      codes[symbol] = length == 0 ? 0 : reverse(next[length]++, length);
    }
  }

  private static int reverse(int code, int length) {
    return Integer.reverse(code) >>> (Integer.SIZE - length);
  }
}
