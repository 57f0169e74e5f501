package org.bitfold.internal.records.write;

import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Longs;
import org.jspecify.annotations.Nullable;

/** Which values of a list of numbers occurred before. */
final class Recurrence {
  /** By row: how far back its value last occurred, or 0. */
  final Longs distances;

  final int distinct;
  private @Nullable Longs indices;

  Recurrence(Longs list, ValueRange range, Arena arena, Census census) {
    distances = arena.take(list.count());
    distinct = census.findDistances(list, range, distances);
  }

  double freshShare() {
    return (double) distinct / distances.count();
  }

  /** Returns the last row before this one with the same value, or else the row above. */
  int earlierRow(int row) {
    return row - Math.max(1, (int) distances.get(row));
  }

  /** Returns each value's number in order of first sight. */
  Longs indices(Arena arena) {
    if (indices == null) {
      indices = arena.take(distances.count());
      number(indices);
    }
    return indices;
  }

  private void number(Longs target) {
    int next = 0;
    for (int row = 0; row < target.count(); row++) {
      int distance = (int) distances.get(row);
      // At a distance of 0 the row is copied onto itself, so no branch is needed.
      target.set(row, next);
      target.set(row, target.get(row - distance));
      next += Branchless.oneIfZero(distance);
    }
  }

  /** Returns each value once, in order of first sight. */
  Longs fresh(Longs list, Arena arena) {
    // To avoid a branch every value is stored, and only a new one advances the count. The count
    // reaches `distinct`, so the stores need one spare cell.
    Longs fresh = arena.take(distinct + 1);
    int count = 0;
    for (int row = 0; row < list.count(); row++) {
      fresh.set(count, list.get(row));
      count += Branchless.oneIfZero((int) distances.get(row));
    }
    assert count < fresh.count();
    return fresh.first(distinct);
  }
}
