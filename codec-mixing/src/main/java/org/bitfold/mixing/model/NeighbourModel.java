package org.bitfold.mixing.model;

/**
 * The two bytes above, in rows of one length, and the byte to the left. They show how a field
 * changes from row to row, as when it counts.
 */
final class NeighbourModel implements Model {
  private final RowLength rows = new RowLength();

  @Override
  public long context(Past past) {
    int rowLength = rows.next(past);
    // bits 23..16    15..8            7..0
    //      left      two rows above   above
    return ((long) past.last() << 16)
        | ((long) past.back(2 * rowLength) << 8)
        | past.back(rowLength);
  }
}
