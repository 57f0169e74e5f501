package org.bitfold.mixing;

/** Counts binary digits, and sizes hash tables by them. */
final class BinaryDigits {
  private BinaryDigits() {}

  /** Returns the number of binary digits in a value: 0 for 0, 1 for 1, and 3 for 4 to 7. */
  static int of(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }

  /**
   * Returns the bits in the index of a hash table for a block. Between the two limits, the table
   * has two to four slots for each byte of the block.
   */
  static int ofTableIndex(int blockLength, int min, int max) {
    return Math.max(min, Math.min(max, of(blockLength) + 1));
  }
}
