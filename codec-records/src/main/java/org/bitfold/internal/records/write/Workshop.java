package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.split.Skeleton;
import org.bitfold.internal.records.split.Tabulator;

/** The memory that the writers of a frame share. It is sized for one length of text. */
final class Workshop {
  /** A frame holds one value for every this many bytes of the block, plus {@link #SPARE_VALUES}. */
  private static final int BYTES_PER_VALUE = 8;

  private static final int SPARE_VALUES = 1 << 15;

  /** A small block holds a value for every two bytes, plus this many. */
  private static final int MIN_VALUES = 16;

  /** Each value is held as text and as a number, and the current column needs working space. */
  private static final double CELLS_PER_VALUE = 3;

  private static final int SPARE_CELLS = 4096;

  final int blockSize;
  final Search search;
  final Report report;
  final Arena arena;
  final FrameOutput out;
  final Peers numberPeers;
  final Peers textPeers;
  final Census census;
  final Estimator estimator;
  final int[] sampleRows;
  final Skeleton skeleton;
  final Tabulator tabulator;

  /** The array that holds the current text, and that all spans point into. */
  byte[] bytes = {};

  int textStart;

  int frameLength;

  Workshop(int blockSize, Search search, Report report) {
    this.report = report;
    this.blockSize = blockSize;
    this.search = search;
    arena = new Arena(cells(blockSize));
    out = new FrameOutput(blockSize);
    numberPeers = new Peers(out);
    textPeers = new Peers(out);
    census = new Census(cells(blockSize));
    estimator = new Estimator(search.maxSample());
    sampleRows = new int[search.maxSample()];
    skeleton = new Skeleton(blockSize, maxValues(blockSize));
    tabulator = new Tabulator(blockSize, skeleton, arena);
  }

  static long memory(int blockSize, Search search) {
    return (long) Long.BYTES * cells(blockSize)
        + FrameOutput.memory(blockSize)
        + Census.memory(cells(blockSize))
        + (long) (Long.BYTES + Integer.BYTES) * search.maxSample()
        + Skeleton.memory(blockSize, maxValues(blockSize))
        + Tabulator.memory(blockSize);
  }

  static int maxValues(int blockSize) {
    return Math.min(blockSize / 2 + MIN_VALUES, blockSize / BYTES_PER_VALUE + SPARE_VALUES);
  }

  /** Returns the size of the arena, which also bounds the count of any list. */
  static int cells(int blockSize) {
    return (int) (CELLS_PER_VALUE * maxValues(blockSize))
        + 3 * Skeleton.margin(blockSize)
        + SPARE_CELLS;
  }

  void clear() {
    release(0);
    arena.clear();
    out.clear();
  }

  /** Frees the lists that were taken since a mark of the arena, and forgets them as peers. */
  void release(int mark) {
    arena.release(mark);
    numberPeers.release(mark);
    textPeers.release(mark);
  }

  /**
   * Prepares the skeleton for {@code maxValues} values, in cells that {@link Arena#endBorrowing}
   * frees.
   */
  void startSplit(int maxValues) {
    Longs room = arena.borrow(maxValues + skeleton.margin());
    skeleton.start(bytes, room);
  }
}
