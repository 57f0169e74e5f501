package org.bitfold.internal.records.read;

import org.bitfold.CorruptDataException;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.records.format.DoubleBase;
import org.bitfold.internal.records.format.FloatRounding;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.RowPredictor;
import org.bitfold.internal.records.format.RowPredictor.Fixed;
import org.bitfold.internal.records.format.RowPredictor.Keyed;
import org.bitfold.internal.records.format.RowPredictor.Scaled;

/**
 * The loops that make a list of numbers from the lists within it.
 *
 * <p>They are kept out of the readers, which are recursive. HotSpot compiles a method with a hot
 * loop early, together with all that it calls, and a reader with a loop took a second to compile.
 */
final class NumberSteps {
  private int[] lastRows = {};
  private int maxCount;

  static long memory(int maxCount) {
    return (long) Integer.BYTES * Keyed.slots(maxCount);
  }

  void startBlock(int maxCount) {
    this.maxCount = maxCount;
  }

  /** Replaces each index by its entry. */
  static void lookUp(Longs indices, Longs entries) throws CorruptDataException {
    for (int i = 0; i < indices.count(); i++) {
      indices.set(i, entries.get(Frame.index(indices.get(i), entries.count(), "an entry's index")));
    }
  }

  void addPredictions(RowPredictor predictor, Longs list) {
    if (predictor instanceof Scaled scaled) {
      for (int row = 0; row < list.count(); row++) {
        list.set(row, list.get(row) + scaled.predict(row));
      }
    } else if (predictor instanceof Keyed keyed) {
      int[] lastRows = emptyLastRows(list.count());
      for (int row = 0; row < list.count(); row++) {
        list.set(row, list.get(row) + keyed.predict(list, row, lastRows));
      }
    } else {
      for (int row = 0; row < list.count(); row++) {
        list.set(row, list.get(row) + ((Fixed) predictor).value());
      }
    }
  }

  /** Fills a list with runs of predicted values, each followed by one stored value, the miss. */
  void merge(RowPredictor predictor, Longs runs, Longs misses, Longs list)
      throws CorruptDataException {
    if (predictor instanceof Scaled scaled) {
      mergeScaled(scaled, runs, misses, list);
    } else if (predictor instanceof Keyed keyed) {
      mergeKeyed(keyed, runs, misses, list);
    } else {
      list.fill(((Fixed) predictor).value());
      patch(runs, misses, list);
    }
  }

  /** Replaces the value after each run. */
  static void patch(Longs runs, Longs values, Longs list) throws CorruptDataException {
    for (int i = 0, row = 0; i < runs.count(); i++, row++) {
      row = nextMiss(runs, i, row, list);
      list.set(row, values.get(i));
    }
  }

  private static void mergeScaled(Scaled scaled, Longs runs, Longs misses, Longs list)
      throws CorruptDataException {
    int row = 0;
    for (int i = 0; i <= runs.count(); i++) {
      for (int missed = nextMiss(runs, i, row, list); row < missed; row++) {
        list.set(row, scaled.predict(row));
      }
      if (i < runs.count()) {
        list.set(row++, misses.get(i));
      }
    }
  }

  private void mergeKeyed(Keyed keyed, Longs runs, Longs misses, Longs list)
      throws CorruptDataException {
    int[] lastRows = emptyLastRows(list.count());
    int done = 0;
    int missed = nextMiss(runs, 0, 0, list);
    for (int row = 0; row < list.count(); row++) {
      long value = keyed.predict(list, row, lastRows);
      if (row == missed) {
        value = misses.get(done++);
        missed = nextMiss(runs, done, row + 1, list);
      }
      list.set(row, value);
    }
  }

  /** Returns the row after a run that starts at {@code row}, or the count if no runs are left. */
  private static int nextMiss(Longs runs, int index, int row, Longs list)
      throws CorruptDataException {
    return index == runs.count()
        ? list.count()
        : row + Frame.index(runs.get(index), list.count() - row, "the length of a run");
  }

  private int[] emptyLastRows(int count) {
    if (lastRows.length < Keyed.slots(count)) {
      lastRows = new int[Keyed.slots(maxCount)];
    }
    Keyed.clear(lastRows, count);
    return lastRows;
  }

  /**
   * Replaces each code of 0 by the next new value (0, 1, 2 and so on), and any other by code - 1.
   */
  static void numberFirstSights(Longs list) {
    long nextNew = 0;
    for (int i = 0; i < list.count(); i++) {
      long code = list.get(i);
      long oldMask = Branchless.maskIfNonZero(code);
      list.set(i, ((code - 1) & oldMask) | (nextNew & ~oldMask));
      nextNew += 1 + oldMask;
    }
  }

  /** Replaces each distance by the value that far back, and each 0 by the next fresh value. */
  static void copyRecent(Longs list, Longs fresh) throws CorruptDataException {
    int taken = 0;
    for (int row = 0; row < list.count(); row++) {
      int distance = Frame.index(list.get(row), row + 1, "the distance to a recent value");
      list.set(
          row,
          distance > 0
              ? list.get(row - distance)
              : fresh.get(Frame.index(taken++, fresh.count(), "a fresh value's index")));
    }
    requireAllTaken(taken, fresh);
  }

  static void copyRepeats(Longs runs, Longs lengths, Longs distances, Longs fresh, Longs list)
      throws CorruptDataException {
    long[] cells = list.cells();
    int row = 0;
    int taken = 0;
    for (int i = 0; i < runs.count(); i++) {
      int most = Math.min(list.count() - row, fresh.count() - taken);
      int run = Frame.index(runs.get(i), most + 1, "the number of values before a repeat");
      System.arraycopy(cells, fresh.from() + taken, cells, list.from() + row, run);
      taken += run;
      row += run;
      int length = Frame.index(lengths.get(i), list.count() - row + 1, "a repeat's length");
      int distance = 1 + Frame.index(distances.get(i), row, "a repeat's distance, less one");
      // A repeat may overlap itself. Each copy takes only finished values, which doubles the
      // length that the next copy can take.
      for (int source = row - distance, end = row + length, part; row < end; row += part) {
        part = Math.min(end - row, row - source);
        System.arraycopy(cells, list.from() + source, cells, list.from() + row, part);
      }
    }
    requireAllTaken(taken + list.count() - row, fresh);
    System.arraycopy(cells, fresh.from() + taken, cells, list.from() + row, list.count() - row);
  }

  private static void requireAllTaken(int taken, Longs fresh) throws CorruptDataException {
    if (taken != fresh.count()) {
      throw new CorruptDataException(
          "a list needs " + taken + " fresh values, but has " + fresh.count());
    }
  }

  /** Replaces each mantissa by the bits of its double, moved by a nudge. */
  static void composeDoubles(DoubleBase base, Longs list, Longs heads, Longs nudges)
      throws CorruptDataException {
    for (int i = 0; i < list.count(); i++) {
      if (!base.allows(heads.get(i))) {
        throw new CorruptDataException(
            "a double has the impossible exponent " + (heads.get(i) >> 1));
      }
      list.set(i, base.bits(heads.get(i), list.get(i)) + nudges.get(i));
    }
  }

  static void round(FloatRounding rounding, Longs list) {
    for (int i = 0; i < list.count(); i++) {
      list.set(i, rounding.printed(list.get(i)));
    }
  }
}
