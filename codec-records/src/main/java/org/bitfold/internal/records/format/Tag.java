package org.bitfold.internal.records.format;

/**
 * The first byte of a list, which says how the list is coded. docs/format/records.md gives what
 * follows each.
 */
public final class Tag {
  // Lists of numbers.
  public static final int CONSTANT = 0;
  public static final int PACKED = 1;
  public static final int TOKENS = 2;
  public static final int MODELLED = 3;
  public static final int DIFFERENCE = 4;
  public static final int MATCH = 5;
  public static final int FIRST_SIGHT = 6;
  public static final int RECENT = 7;
  public static final int LOOKUP = 8;
  public static final int REPEATS = 9;
  public static final int FLOAT = 10;

  // Lists of texts.
  public static final int SAME_TEXT = 64;
  public static final int TERMINATED = 65;
  public static final int SIZED = 66;
  public static final int DICTIONARY = 67;
  public static final int PATCH = 68;
  public static final int WRAP = 69;
  public static final int DECIMAL = 70;
  public static final int HEX = 71;
  public static final int PICTURE = 72;
  public static final int SPLICE = 73;
  public static final int JOIN = 74;
  public static final int GROUPED = 75;

  /** Added to the tag of a list that a later list refers to. */
  public static final int KEPT = 128;

  private Tag() {}
}
