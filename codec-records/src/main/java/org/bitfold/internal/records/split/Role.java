package org.bitfold.internal.records.split;

import java.util.List;

/**
 * What a front end knows about the values of a column, where a sample could not tell.
 *
 * @param measured for a {@link Kind#SIZE}, the columns whose lengths in the same row decide it
 * @param period how many of its values each row of a matrix has, or 0
 */
public record Role(Kind kind, List<Integer> measured, int period) {
  public static final Role TEXT = new Role(Kind.TEXT, List.of(), 0);
  static final Role BINARY = new Role(Kind.BINARY, List.of(), 0);
  static final Role VARINT = new Role(Kind.VARINT, List.of(), 0);

  /** The kinds of value. */
  public enum Kind {
    TEXT,
    /** Integers or doubles as bytes. */
    BINARY,
    /** Integers in groups of seven bits. */
    VARINT,
    /** Such integers, which mostly follow from the lengths of other values. */
    SIZE
  }
}
