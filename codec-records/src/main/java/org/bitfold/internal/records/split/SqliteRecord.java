package org.bitfold.internal.records.split;

import org.bitfold.internal.recognise.SqlitePage;

/** The parts of one cell of a {@link SqlitePage}. One instance serves for many cells in turn. */
final class SqliteRecord {
  /** A record with more values is not split. */
  static final int MAX_VALUES = 1000;

  /** The types from this one on are blobs and texts, with two types for each length. */
  private static final int FIRST_OF_BYTES = 12;

  /** By type below that: the length of its value. */
  private static final int[] LENGTHS = {0, 1, 2, 3, 4, 6, 8, 8, 0, 0, 0, 0};

  /** Where the size of the payload starts, after the number of a child page if there is one. */
  int sizeAt;

  int rowIdAt;
  int headerAt;
  int count;

  /** Where each type starts, and then where they end. */
  final int[] typesAt = new int[MAX_VALUES + 1];

  /** Where each value starts, and then where they end. */
  final int[] valuesAt = new int[MAX_VALUES + 1];

  /** By value: 1 for a text or a blob, -1 for a number, and 0 for null. */
  final int[] leans = new int[MAX_VALUES];

  /** Returns false if the cell is broken, or passes {@code limit} as one that overflows does. */
  boolean parse(SqlitePage page, int cell, int limit) {
    sizeAt = cell + (page.isLeaf() ? 0 : SqlitePage.PAGE_NUMBER_BYTES);
    rowIdAt = page.afterVarint(sizeAt);
    headerAt = page.isOfTable() ? page.afterVarint(rowIdAt) : rowIdAt;
    long payloadEnd = headerAt + page.varint(sizeAt);
    long headerEnd = headerAt + page.varint(headerAt);
    if (payloadEnd > limit || headerEnd > payloadEnd) {
      return false;
    }

    long valueAt = headerEnd;
    int at = page.afterVarint(headerAt);
    for (count = 0; at < headerEnd && count < MAX_VALUES && valueAt <= payloadEnd; count++) {
      long type = page.varint(at);
      typesAt[count] = at;
      valuesAt[count] = (int) valueAt;
      leans[count] = type >= FIRST_OF_BYTES ? 1 : type == 0 ? 0 : -1;
      valueAt += type >= FIRST_OF_BYTES ? (type - FIRST_OF_BYTES) / 2 : LENGTHS[(int) type];
      at = page.afterVarint(at);
    }
    typesAt[count] = at;
    valuesAt[count] = (int) valueAt;
    return count > 0 && at == headerEnd && valueAt == payloadEnd;
  }
}
