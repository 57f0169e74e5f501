package org.bitfold.internal.records.write;

import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.RowPredictor;
import org.bitfold.internal.records.format.RowPredictor.Fixed;
import org.bitfold.internal.records.format.RowPredictor.Keyed;
import org.bitfold.internal.records.format.RowPredictor.Scaled;

/** The loops that apply a step to a list of numbers, and give the lists that are coded instead. */
final class Residuals {
  private Residuals() {}

  /** Returns each value minus its prediction. A keyed predictor needs {@code lastRows}. */
  static Longs differences(RowPredictor predictor, Longs list, Longs differences, int[] lastRows) {
    if (predictor instanceof Scaled scaled) {
      for (int row = 0; row < list.count(); row++) {
        differences.set(row, list.get(row) - scaled.predict(row));
      }
    } else if (predictor instanceof Keyed keyed) {

      Keyed.clear(lastRows, list.count());
      for (int row = 0; row < list.count(); row++) {
        differences.set(row, list.get(row) - keyed.predict(list, row, lastRows));
      }
    } else {
      long value = ((Fixed) predictor).value();
      for (int row = 0; row < list.count(); row++) {
        differences.set(row, list.get(row) - value);
      }
    }
    return differences;
  }

  /** Overwrites the start of the list with the rows whose difference is not 0. Returns how many. */
  static int listMissedRows(Longs differences) {
    int count = 0;
    for (int row = 0; row < differences.count(); row++) {
      long difference = differences.get(row);
      differences.set(count, row);
      count += Branchless.oneIfNonZero(difference);
    }
    return count;
  }

  /** Copies the values of some rows, and replaces each row by the length of the run before it. */
  static void takeRows(Longs list, Longs rows, Longs values) {
    for (int i = 0, next = 0; i < rows.count(); i++) {
      int row = (int) rows.get(i);
      values.set(i, list.get(row));
      rows.set(i, row - next);
      next = row + 1;
    }
  }

  /** Codes the next new value as 0, and each other as one more than itself. */
  static Longs firstSights(Longs list, Longs codes) {
    long next = 0;
    for (int row = 0; row < list.count(); row++) {
      long value = list.get(row);
      // No value is above the next new one, so the sign tells the two apart.
      long oldMask = Branchless.maskIfNegative(value - next);
      codes.set(row, (value + 1) & oldMask);
      next += 1 + oldMask;
    }
    return codes;
  }
}
