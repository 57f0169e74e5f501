package org.bitfold.conformance.twin.numbers;

import java.util.List;

/** The steps of a {@code numbers} column, in the order of their codes. */
public enum Step {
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

  public static final List<Step> BY_CODE = List.of(values());
}
