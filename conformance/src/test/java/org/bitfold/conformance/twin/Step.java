package org.bitfold.conformance.twin;

import java.util.List;

/** The steps of a {@code numbers} column, in the order of their codes. */
enum Step {
  CONSTANT,
  TOKENS,
  MULTIPLES,
  DIFFERENCES,
  SPARSE,
  PACKED,
  DICTIONARY,
  SCALED,
  FIXED_POINT,
  PREDICTED;

  static final List<Step> BY_CODE = List.of(values());
}
