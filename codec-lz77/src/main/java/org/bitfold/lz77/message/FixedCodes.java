package org.bitfold.lz77.message;

import static org.bitfold.lz77.message.Symbols.ESCAPE;
import static org.bitfold.lz77.message.Symbols.FIRST_DISTANCE;
import static org.bitfold.lz77.message.Symbols.FIRST_LENGTH;

import java.util.Arrays;

/**
 * The codes that the format defines, for a message too short to repay a table of its own. Each
 * method below is a table of code lengths in bits, in which a later line overrides an earlier one.
 * The lengths are part of the format.
 */
final class FixedCodes {
  static final int[] PLACE_LENGTHS = placeLengths();

  /** For words, numbers and the punctuation of JSON, tables and logs. */
  static final Codes TEXT = Codes.of(textLengths(), PLACE_LENGTHS);

  /** For bytes that are all about as likely, with a match now and then. */
  static final Codes BINARY = Codes.of(binaryLengths(), PLACE_LENGTHS);

  private FixedCodes() {}

  private static int[] placeLengths() {
    int[] lengths = new int[Symbols.COUNT];
    lengths[Symbols.LAST_DISTANCE] = 3;
    lengths[Symbols.DISTANCE_BEFORE_LAST] = 5;
    Arrays.fill(lengths, FIRST_DISTANCE, FIRST_DISTANCE + 24, 6);
    Arrays.fill(lengths, FIRST_DISTANCE + 8, FIRST_DISTANCE + 16, 4);
    Arrays.fill(lengths, FIRST_DISTANCE + 16, FIRST_DISTANCE + 20, 5);
    lengths[ESCAPE] = 5;
    return lengths;
  }

  private static int[] textLengths() {
    int[] lengths = new int[Symbols.COUNT];
    Arrays.fill(lengths, ' ', '~' + 1, 11);
    Arrays.fill(lengths, 'A', 'Z' + 1, 8);
    set(lengths, "\n\r\t_=()[]{}jqxz", 9);
    set(lengths, "bfgkvwy-/", 7);
    set(lengths, "3456789cdhlmpu.:", 6);
    set(lengths, " \",012aeinorst", 5);
    Arrays.fill(lengths, FIRST_LENGTH, FIRST_LENGTH + 4, 7);
    Arrays.fill(lengths, FIRST_LENGTH + 4, FIRST_LENGTH + 16, 8);
    Arrays.fill(lengths, FIRST_LENGTH + 16, FIRST_LENGTH + 24, 10);
    lengths[ESCAPE] = 7;
    return lengths;
  }

  private static int[] binaryLengths() {
    int[] lengths = new int[Symbols.COUNT];
    Arrays.fill(lengths, 0, 256, 8);
    Arrays.fill(lengths, 0xE0, 0xF8, 9);
    Arrays.fill(lengths, FIRST_LENGTH, FIRST_LENGTH + 4, 8);
    Arrays.fill(lengths, FIRST_LENGTH + 4, FIRST_LENGTH + 16, 9);
    lengths[ESCAPE] = 7;
    return lengths;
  }

  private static void set(int[] lengths, String characters, int length) {
    for (int i = 0; i < characters.length(); i++) {
      lengths[characters.charAt(i)] = length;
    }
  }
}
