package org.bitfold.internal.records.format;

/** The two payload formats, which share their lists. */
public enum Dialect {
  /** One pool, no sizes, and a closed set of tags. */
  RECORDS,
  /** Frames in sized parts, and further tags. */
  COLUMNS;

  public boolean has(Tag tag) {
    return this == COLUMNS || tag.isInRecords();
  }
}
