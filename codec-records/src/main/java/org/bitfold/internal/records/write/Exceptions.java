package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Longs;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a list that do not fit what the others share.
 *
 * @param runs by exception: how many texts that fit come just before it
 * @param room the heap bytes that a decoder needs for the other texts, and for the exceptions'
 *     stand-ins
 */
record Exceptions(Longs runs, Longs texts, long room) {
  /**
   * Takes out the texts whose value is a {@link NumberForm#MISFIT}, or returns null if they are
   * over twice as frequent as a sample may have them. Each is replaced by the value above it, which
   * keeps the rows aligned with other columns.
   */
  static @Nullable Exceptions take(Longs texts, Longs values, Workshop shop) {
    int count = 0;
    long room = 0;
    for (int i = 0; i < texts.count(); i++) {
      count += values.get(i) == NumberForm.MISFIT ? 1 : 0;
      room += FrameOutput.roomFor(texts.get(i));
    }
    if (count > 2 * texts.count() / TextSample.TEXTS_PER_EXCEPTION) {
      return null;
    }
    Longs runs = shop.arena.take(count);
    Longs misfits = shop.arena.take(count);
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
      room += FrameOutput.roomFor(texts.get(good)) - FrameOutput.roomFor(texts.get(row));
    }
    return new Exceptions(runs, misfits, room);
  }
}
