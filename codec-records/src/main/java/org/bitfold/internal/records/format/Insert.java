package org.bitfold.internal.records.format;

/** How a row of a splice inserts the text that another list has in the same row. */
public final class Insert {
  public static final int NONE = 0;
  public static final int WHOLE = 1;

  /** Without its first and its last byte. */
  public static final int UNQUOTED = 2;

  private Insert() {}
}
