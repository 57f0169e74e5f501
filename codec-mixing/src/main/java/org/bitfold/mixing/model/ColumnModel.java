package org.bitfold.mixing.model;

/**
 * The column in rows of one length, and the byte above. In an array of records, each column holds
 * one field, whose values are alike.
 */
final class ColumnModel implements Model {
  private final RowLength rows = new RowLength();

  @Override
  public long context(Past past) {
    int rowLength = rows.next(past);
    // bits 39..24        23..8     7..0
    //      row length    column    byte above
    return ((long) rowLength << 24)
        | ((long) (past.length() % rowLength) << 8)
        | past.back(rowLength);
  }
}
