package org.bitfold.internal.entropy;

import java.util.Arrays;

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

  private static final int[] REVERSED_BYTES = new int[1 << Byte.SIZE];

  static {
    for (int value = 0; value < REVERSED_BYTES.length; value++) {
      REVERSED_BYTES[value] = Integer.reverse(value) >>> (Integer.SIZE - Byte.SIZE);
    }
  }

  private CanonicalCode() {}

  /** Sets each symbol's code, with its first bit lowest, as the streams hold it. */
  public static void assign(int[] lengths, int[] codes) {
    Arrays.fill(codes, 0, lengths.length, 0);
    assign(lengths, UsedSymbols.all(lengths.length), codes);
  }

  /** Does the same, given the symbols that may have a code. It leaves the others as they are. */
  static void assign(int[] lengths, UsedSymbols used, int[] codes) {
    int[] next = new int[LONGEST_OF_ANY_FORMAT + 2];
    for (int i = 0; i < used.count(); i++) {
      int length = lengths[used.get(i)];
      if (length > 0) {
        next[length + 1]++;
      }
    }
    for (int length = 2; length <= LONGEST_OF_ANY_FORMAT; length++) {
      next[length] = (next[length - 1] + next[length]) << 1;
    }
    for (int i = 0; i < used.count(); i++) {
      int length = lengths[used.get(i)];
      if (length > 0) {
        codes[used.get(i)] = reverse(next[length]++, length);
      }
    }
  }

  /** Looks up both bytes, since {@link Integer#reverse} takes a dozen steps before Java 21. */
  static int reverse(int code, int length) {
    return ((REVERSED_BYTES[code & 0xFF] << Byte.SIZE)
            | REVERSED_BYTES[(code >>> Byte.SIZE) & 0xFF])
        >>> (Short.SIZE - length);
  }
}
