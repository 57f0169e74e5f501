package org.bitfold.deflate;

/** The fields of a block's header, which the writer and the reader share. */
final class BlockFormat {
  // A block starts with one bit that marks the last block, and two for its type.
  static final int TYPE_BITS = 2;
  static final int START_BITS = 1 + TYPE_BITS;
  static final int STORED = 0;
  static final int FIXED = 1;
  static final int DYNAMIC = 2;

  // A stored block goes on at the next whole byte, with its size and that size's complement.
  static final int STORED_SIZE_BITS = 16;
  static final int MAX_STORED = (1 << STORED_SIZE_BITS) - 1;

  // A dynamic block goes on with how many code lengths it gives for each of three codes. The third
  // is the header code, in which the lengths of the other two are written.
  static final int MAIN_COUNT_BITS = 5;
  static final int MIN_MAIN_COUNT = Alphabet.FIRST_LENGTH;
  static final int DISTANCE_COUNT_BITS = 5;
  static final int MIN_DISTANCE_COUNT = 1;
  static final int HEADER_COUNT_BITS = 4;
  static final int MIN_HEADER_COUNT = 4;

  static final int HEADER_LENGTH_BITS = 3;
  static final int MAX_HEADER_LENGTH = (1 << HEADER_LENGTH_BITS) - 1;

  // The header code's symbols are the lengths 0 to 15, and three for runs.
  static final int REPEAT_LAST = 16;
  static final int FEW_ZEROS = 17;
  static final int MANY_ZEROS = 18;
  static final int HEADER_SYMBOLS = 19;

  private static final int[] HEADER_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  private BlockFormat() {}

  /** Returns the header symbol whose code length is stored at this index. The rarest come last. */
  static int headerSymbolAt(int place) {
    return HEADER_ORDER[place];
  }

  /** Returns the extra bits of a header symbol, which add to its {@link #shortestRun}. */
  static int runBits(int symbol) {
    return switch (symbol) {
      case REPEAT_LAST -> 2;
      case FEW_ZEROS -> 3;
      case MANY_ZEROS -> 7;
      default -> 0;
    };
  }

  static int shortestRun(int symbol) {
    return switch (symbol) {
      case REPEAT_LAST, FEW_ZEROS -> 3;
      case MANY_ZEROS -> 11;
      default -> 1;
    };
  }
}
