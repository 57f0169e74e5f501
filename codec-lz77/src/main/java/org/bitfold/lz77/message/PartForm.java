package org.bitfold.lz77.message;

/**
 * How a part of a message is written, as its first byte says. The usual case, the ready codes,
 * costs only one bit:
 *
 * <pre>
 * bits 7..4   3   2            1                0
 *      the first seven bits of the tokens       0    the ready codes
 *      0      0   0            0                1    STORED
 *      0      0   0            1                1    BINARY
 *      0      0   1            0                1    TEXT
 *      0      1   OWN_PLACES   TWO_MAIN_CODES   1    OWN
 * </pre>
 */
final class PartForm {
  /** The number of bytes that each part but the last restores. Parts share no matches. */
  static final int PART_SIZE = 1 << 17;

  static final int STORED = 1;
  static final int BINARY = 3;
  static final int TEXT = 5;

  /** The part brings a main code of its own, and more codes if these two flags are set. */
  static final int OWN = 9;

  static final int TWO_MAIN_CODES = 2;
  static final int OWN_PLACES = 4;

  private PartForm() {}

  static boolean usesReadyCodes(int firstByte) {
    return (firstByte & 1) == 0;
  }
}
