package org.bitfold.internal.records.read;

import java.util.List;
import org.bitfold.internal.records.format.Decimal;
import org.bitfold.internal.records.format.Field;

/** How a list of numbers is printed, for the ways that a search can follow without printing. */
public sealed interface Numerals {
  record Decimals(Decimal format) implements Numerals {}

  record Hex(int minDigits, boolean capitals) implements Numerals {}

  /** The fields come least significant first. */
  record Picture(long text, List<Field> fields) implements Numerals {}
}
