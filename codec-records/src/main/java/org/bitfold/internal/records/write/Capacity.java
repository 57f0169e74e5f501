package org.bitfold.internal.records.write;

import org.bitfold.internal.records.split.Skeleton;

/** How much a frame of a block may hold. It decides the encoder's memory. */
final class Capacity {
  /** A frame holds one value for every this many bytes of the block, plus {@link #SPARE_VALUES}. */
  private static final int BYTES_PER_VALUE = 8;

  private static final int SPARE_VALUES = 1 << 15;

  /** A small block holds a value for every two bytes, plus this many. */
  private static final int MIN_VALUES = 16;

  /** Each value is held as text and as a number, and the current column needs working space. */
  private static final int CELLS_PER_VALUE = 3;

  private static final int SPARE_CELLS = 4096;

  private Capacity() {}

  static int values(int blockSize) {
    return Math.min(blockSize / 2 + MIN_VALUES, blockSize / BYTES_PER_VALUE + SPARE_VALUES);
  }

  /** Returns the size of the arena, which also bounds the count of any list. */
  static int cells(int blockSize) {
    return CELLS_PER_VALUE * values(blockSize) + 3 * Skeleton.MARGIN + SPARE_CELLS;
  }
}
