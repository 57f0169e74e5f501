package org.bitfold.internal.records.format;

import org.bitfold.internal.entropy.GoldenRatio;

/** A context of the model: two other values, each shifted right to drop its low bits. */
public record Context(Operand first, int firstShift, Operand second, int secondShift) {
  public static final int MAX_COUNT = 7;

  public long hash(int row) {
    return (first.at(row, 0) >> firstShift) * GoldenRatio.FRACTION_64
        + (second.at(row, 0) >> secondShift);
  }
}
