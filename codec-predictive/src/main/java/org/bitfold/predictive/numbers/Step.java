package org.bitfold.predictive.numbers;

import java.util.List;

/**
 * The ways to write a column. Most turn it into simpler columns, which are written in turn, so a
 * column is a small tree of steps. The payload carries the tree, so the encoder's choices can
 * improve without a new format.
 */
enum Step {
  CONSTANT(0, "constant"),
  TOKENS(1, "prefix-coded"),
  MULTIPLES(2, "multiples"),
  DIFFERENCES(3, "differences"),
  SPARSE(4, "all but the commonest"),
  PACKED(5, "several to a byte"),
  DICTIONARY(6, "dictionary"),
  SCALED(7, "floats as scaled integers"),
  FIXED_POINT(8, "floats in fixed point"),
  PREDICTED(9, "predicted like sound or a picture");

  /** The most steps from a field down to a leaf. It bounds the decoder's memory. */
  static final int MAX_DEPTH = 12;

  /** The most steps in a field. It bounds the decoder's time. */
  static final int MAX_PER_FIELD = 64;

  /** A field's predicted steps give at most this many values a record, since they are slow. */
  static final int MAX_PREDICTED_PER_RECORD = 2;

  /** In the order of their codes. */
  static final List<Step> ALL = List.of(values());

  final int code;
  final String description;

  Step(int code, String description) {
    this.code = code;
    this.description = description;
  }
}
