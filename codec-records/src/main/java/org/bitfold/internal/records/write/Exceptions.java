package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Longs;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a list that do not fit what the others share.
 *
 * @param runs by exception: how many texts that fit come just before it
 */
record Exceptions(Longs runs, Longs texts) {
  /**
   * Takes out the texts whose value is a {@link NumberForm#MISFIT}, or returns null if they are
   * over twice as frequent as a sample may have them. Each is replaced, in both lists, by the row
   * above it, which keeps the rows aligned with other columns.
   */
  static @Nullable Exceptions take(Longs texts, Longs values, Arena arena) {
    int count = 0;
    for (int i = 0; i < texts.count(); i++) {
      count += values.get(i) == NumberForm.MISFIT ? 1 : 0;
    }
    if (count > 2 * texts.count() / TextSample.TEXTS_PER_EXCEPTION) {
      return null;
    }
    Longs runs = arena.take(count);
    Longs misfits = arena.take(count);
    int good = 0;
    while (values.get(good) == NumberForm.MISFIT) {
      good++;
    }
    for (int row = 0, found = 0, next = 0; found < count; row++) {
      if (values.get(row) != NumberForm.MISFIT) {
        good = row;
        continue;
      }
      runs.set(found, row - next);
      misfits.set(found++, texts.get(row));
      next = row + 1;
      values.set(row, values.get(good));
      texts.set(row, texts.get(good));
    }
    return new Exceptions(runs, misfits);
  }

  /** Puts the exceptions back into the list that they were taken from. */
  void restore(Longs list) {
    for (int i = 0, row = 0; i < runs.count(); i++, row++) {
      row += (int) runs.get(i);
      list.set(row, texts.get(i));
    }
  }
}
