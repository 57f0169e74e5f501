package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.MAX_CODE_LENGTH;

import java.util.Arrays;
import org.bitfold.CorruptDataException;

/**
 * Decodes a prefix code. The next few bits index a table, whose entry says all about the symbol:
 *
 * <pre>
 *     31     30     16    15      14  13         8 7  6 5          0
 * | literal |  value  | special |  0 |  code bits |  0 |  all bits  |
 * </pre>
 *
 * The value is a literal's byte, or the base to which the extra bits add. "All bits" counts the
 * code and its extra bits. A shift takes its count from the lowest six bits, so {@code bits >>>
 * entry} drops the whole symbol without a mask.
 *
 * <p>In a special entry the value is 0 for an invalid code, 1 for the end of a block, and 2 for the
 * start of a code that is too long for the table. Long codes are rare, and {@link #find} searches
 * for them.
 */
final class DecodingTable {
  // The index bits of each table. Longer codes take the slow path.
  static final int MAIN_BITS = 11;
  static final int DISTANCE_BITS = 9;

  static final int SPECIAL = 1 << 15;
  private static final int LITERAL = 1 << 31;
  private static final int VALUE_SHIFT = 16;
  private static final int CODE_BITS_SHIFT = 8;
  private static final int COUNT_MASK = Long.SIZE - 1;

  /** Selects all but the two counts of bits. */
  private static final int MEANING_MASK = -SPECIAL;

  private static final int END_OF_BLOCK = SPECIAL | (1 << VALUE_SHIFT);
  private static final int INVALID = SPECIAL;
  private static final int LONG_CODE = SPECIAL | (2 << VALUE_SHIFT);

  /** Adding this to an entry lengthens its code by one bit, in both of its counts. */
  private static final int CODE_BIT = (1 << CODE_BITS_SHIFT) + 1;

  // By symbol, the entry as it would be for a code of no bits.
  private static final int[] MAIN_MEANINGS = mainMeanings();
  private static final int[] DISTANCE_MEANINGS = distanceMeanings();
  private static final int[] HEADER_MEANINGS = headerMeanings();

  final int[] entries;
  private final String name;
  private final int[] meanings;
  private final int tableBits;

  /** The symbols in the order of their codes. */
  private final int[] sorted;

  /** By length, the number of codes. */
  private final int[] counts = new int[MAX_CODE_LENGTH + 1];

  /** By length, where its next symbol goes in {@link #sorted}. */
  private final int[] places = new int[MAX_CODE_LENGTH + 2];

  private DecodingTable(String name, int[] meanings, int tableBits) {
    this.name = name;
    this.meanings = meanings;
    this.tableBits = tableBits;
    entries = new int[1 << tableBits];
    sorted = new int[meanings.length];
  }

  static DecodingTable forMainCode() {
    return new DecodingTable("literals and lengths", MAIN_MEANINGS, MAIN_BITS);
  }

  static DecodingTable forDistanceCode() {
    return new DecodingTable("distances", DISTANCE_MEANINGS, DISTANCE_BITS);
  }

  static DecodingTable forHeaderCode() {
    return new DecodingTable("code lengths", HEADER_MEANINGS, BlockFormat.MAX_HEADER_LENGTH);
  }

  /** Fills the table for the canonical code with these lengths. */
  DecodingTable build(int[] lengths, int from, int symbols) throws CorruptDataException {
    sort(lengths, from, symbols);
    boolean complete = isComplete();
    // The table starts with one entry and doubles for each length, which repeats the shorter codes.
    entries[0] = complete ? LONG_CODE : INVALID + CODE_BIT;
    int code = 0;
    int place = 0;
    for (int length = 1; length <= tableBits; length++) {
      int half = 1 << (length - 1);
      System.arraycopy(entries, 0, entries, half, half);
      code <<= 1;
      for (int i = 0; i < counts[length]; i++) {
        entries[reverse(code++, length)] = meanings[sorted[place++]] + length * CODE_BIT;
      }
    }
    return this;
  }

  private void sort(int[] lengths, int from, int symbols) {
    Arrays.fill(counts, 0);
    for (int symbol = 0; symbol < symbols; symbol++) {
      counts[lengths[from + symbol]]++;
    }
    places[1] = 0;
    for (int length = 1; length <= MAX_CODE_LENGTH; length++) {
      places[length + 1] = places[length] + counts[length];
    }
    // Symbols without a code go last.
    places[0] = places[MAX_CODE_LENGTH + 1];
    for (int symbol = 0; symbol < symbols; symbol++) {
      sorted[places[lengths[from + symbol]]++] = symbol;
    }
  }

  /**
   * Returns whether the code is complete, and throws if it is invalid. As in zlib, a main or
   * distance code may be incomplete only if it is empty, or a single code of one bit.
   */
  private boolean isComplete() throws CorruptDataException {
    int free = 1;
    int codes = 0;
    for (int length = 1; length <= MAX_CODE_LENGTH; length++) {
      free = 2 * free - counts[length];
      codes += counts[length];
    }
    boolean excused = meanings != HEADER_MEANINGS && codes == counts[1] && codes <= 1;
    if (free != 0 && !excused) {
      throw new CorruptDataException(
          "the code for "
              + name
              + " is impossible: its lengths "
              + (free < 0 ? "ask for more codes than there are" : "leave codes unused"));
    }
    return free == 0;
  }

  /** Returns the entry of the code that the bits start with, however long it is. */
  int find(long bits) {
    int entry = entries[(int) bits & (entries.length - 1)];
    if (entry != LONG_CODE) {
      return entry;
    }
    // The codes of one length count up from its first. The code is complete, so some length fits.
    int first = 0;
    int place = 0;
    for (int length = 1; ; length++) {
      int rank = reverse((int) bits, length) - first;
      if (rank < counts[length]) {
        return meanings[sorted[place + rank]] + length * CODE_BIT;
      }
      place += counts[length];
      first = (first + counts[length]) << 1;
    }
  }

  /** Deflate stores a code from its highest bit, while the input is read from the lowest. */
  private static int reverse(int code, int length) {
    return Integer.reverse(code) >>> (Integer.SIZE - length);
  }

  static boolean isLiteral(int entry) {
    return entry < 0;
  }

  static boolean isSpecial(int entry) {
    return (entry & SPECIAL) != 0;
  }

  static boolean isEndOfBlock(int entry) {
    return (entry & MEANING_MASK) == END_OF_BLOCK;
  }

  static byte literal(int entry) {
    return (byte) (entry >>> VALUE_SHIFT);
  }

  static int allBits(int entry) {
    return entry & COUNT_MASK;
  }

  /** Returns the value plus the extra bits, given the bits that start with the entry's code. */
  static int number(int entry, long bits) {
    // Keeps "all bits" and then drops "code bits". Each shift uses only six bits of its count.
    long extra = (bits & ~(-1L << entry)) >>> (entry >>> CODE_BITS_SHIFT);
    return (entry >>> VALUE_SHIFT) + (int) extra;
  }

  private static int[] mainMeanings() {
    int[] meanings = new int[Alphabet.MAIN_SYMBOLS + Alphabet.UNUSED_FIXED_SYMBOLS];
    Arrays.fill(meanings, INVALID);
    for (int symbol = 0; symbol < Alphabet.LITERALS; symbol++) {
      meanings[symbol] = LITERAL | (symbol << VALUE_SHIFT);
    }
    meanings[Alphabet.END_OF_BLOCK] = END_OF_BLOCK;
    for (int symbol = Alphabet.FIRST_LENGTH; symbol < Alphabet.MAIN_SYMBOLS; symbol++) {
      meanings[symbol] =
          (Alphabet.lengthBase(symbol) << VALUE_SHIFT) | Alphabet.lengthExtraBits(symbol);
    }
    return meanings;
  }

  private static int[] distanceMeanings() {
    int[] meanings = new int[Alphabet.DISTANCE_SYMBOLS + Alphabet.UNUSED_FIXED_SYMBOLS];
    Arrays.fill(meanings, INVALID);
    for (int symbol = 0; symbol < Alphabet.DISTANCE_SYMBOLS; symbol++) {
      meanings[symbol] =
          (Alphabet.distanceBase(symbol) << VALUE_SHIFT) | Alphabet.distanceExtraBits(symbol);
    }
    return meanings;
  }

  private static int[] headerMeanings() {
    int[] meanings = new int[BlockFormat.HEADER_SYMBOLS];
    for (int symbol = 0; symbol < meanings.length; symbol++) {
      meanings[symbol] = symbol << VALUE_SHIFT;
    }
    return meanings;
  }
}
