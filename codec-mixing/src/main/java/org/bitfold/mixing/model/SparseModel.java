package org.bitfold.mixing.model;

/**
 * Two bytes that lie before the last few. In machine code and in arrays of numbers, the last byte
 * is often an operand that says nothing, while an earlier one says what kind of byte comes next.
 *
 * @param skipped how many of the last bytes are left out
 */
record SparseModel(int skipped) implements Model {
  @Override
  public long context(Past past) {
    return (past.lastEight() >>> (8 * skipped)) & 0xFFFF;
  }
}
