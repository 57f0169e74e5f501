package org.bitfold.lz77.message;

/**
 * How a part of a message is written, as its first byte says. An even byte is no form: it is a zero
 * bit, and the first seven bits of tokens in the ready codes. So the usual case costs one bit.
 */
final class Form {
  /** The number of bytes that each part but the last restores. Parts share no matches. */
  static final int PART_SIZE = 1 << 17;

  static final int STORED = 1;
  static final int BINARY = 3;
  static final int TEXT = 5;

  /** The part brings a main code of its own, and more codes if these two flags are set. */
  static final int OWN = 9;

  static final int TWO_MAIN_CODES = 2;
  static final int OWN_PLACES = 4;

  private Form() {}

  static boolean usesReadyCodes(int firstByte) {
    return (firstByte & 1) == 0;
  }
}
