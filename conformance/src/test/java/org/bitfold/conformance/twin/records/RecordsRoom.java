package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

/** The three limits of a frame. Callers take before they allocate, which bounds the twin too. */
final class RecordsRoom {
  private final long cellLimit;
  private final long textLimit;
  private long modelledLeft;
  private long cells;
  private long textBytes;

  RecordsRoom(long cellLimit, long textLimit, int l) {
    modelledLeft = l;
    this.cellLimit = cellLimit;
    this.textLimit = textLimit;
  }

  long cells() {
    return cells;
  }

  long textBytes() {
    return textBytes;
  }

  void takeCells(long count) {
    rejectIf(count > cellLimit - cells, "a frame takes too many cells");
    cells += count;
  }

  void takeModelled(int count) {
    modelledLeft -= count;
    rejectIf(modelledLeft < 0, "a frame has too many modelled values");
  }

  void takeTextBytes(long count) {
    rejectIf(count > textLimit - textBytes, "a frame takes too many text bytes");
    textBytes += count;
  }

  void takeText(long length) {
    takeTextBytes(length > 7 ? length : 0);
  }
}
