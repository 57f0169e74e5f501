package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Arena.Scope;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Tag;

/** Writes a column of doubles, given as their bits, by way of lists of plain integers. */
@SuppressWarnings("try") // A scope is only opened and closed.
final class DoubleWriter {
  private final Arena arena;
  private final FrameOutput out;
  private final Census census;
  private final NumberWriter numbers;
  private final Report report;

  DoubleWriter(Arena arena, FrameOutput out, Census census, NumberWriter numbers, Report report) {
    this.arena = arena;
    this.out = out;
    this.census = census;
    this.numbers = numbers;
    this.report = report;
  }

  /** Changes the list, and leaves it as a peer for later lists. */
  void write(Longs list) throws IOException {
    DoubleSplit split = DoubleSplit.choose(TextSample.rowsOf(list));
    report.step(split.description());
    if (split.keepsOrder() || !writeEachOnce(list, split)) {
      report.numbers(writeParts(list, split));
    }
  }

  /**
   * The parts of a double that recurs would each have to be found again, so it is looked up whole.
   */
  private boolean writeEachOnce(Longs list, DoubleSplit split) throws IOException {
    Longs entries;
    try (Scope counting = arena.scope()) {
      Recurrence recurrence = new Recurrence(list, ValueRange.of(list), arena, census);
      if (recurrence.freshShare() > TextWriter.MAX_DISTINCT) {
        return false;
      }
      entries = arena.borrow(recurrence.distinct);
      recurrence.fresh(list, arena).copyTo(entries);
      if (recurrence.freshShare() > NumericOrder.MAX_DISTINCT) {
        recurrence.indices(arena).copyTo(list);
      } else {
        rank(list, entries);
      }
    }
    out.begin(Tag.LOOKUP, list);
    out.writeCount(entries.count());
    report.step("dictionary");
    report.numbers(numbers.writeColumn(list));
    try (Scope aside = arena.scope()) {
      Longs own = arena.take(entries.count());
      entries.copyTo(own);
      arena.endBorrowing();
      writeParts(own, split);
    }
    return true;
  }

  /** Sorts the entries, and replaces each double by its place among them. */
  private static void rank(Longs list, Longs entries) {
    int end = entries.from() + entries.count();
    flipNegatives(entries);
    flipNegatives(list);
    Arrays.sort(entries.cells(), entries.from(), end);
    for (int i = 0; i < list.count(); i++) {
      list.set(
          i,
          Arrays.binarySearch(entries.cells(), entries.from(), end, list.get(i)) - entries.from());
    }
    flipNegatives(entries);
  }

  private static void flipNegatives(Longs list) {
    for (int i = 0; i < list.count(); i++) {
      list.set(i, NumericOrder.sortable(list.get(i)));
    }
  }

  private ListPlan writeParts(Longs list, DoubleSplit split) throws IOException {
    // These two are borrowed, since what the mantissas leave in the arena must outlast them.
    Longs heads = arena.borrow(list.count());
    Longs nudges = arena.borrow(list.count());
    for (int i = 0; i < list.count(); i++) {
      split.split(list.get(i));
      list.set(i, split.mantissa);
      heads.set(i, split.head);
      nudges.set(i, split.nudge);
    }
    out.begin(Tag.DOUBLE, list);
    out.writeByte(split.base().code());
    ListPlan plan = numbers.writeColumn(list);
    numbers.write(heads);
    numbers.write(nudges);
    arena.endBorrowing();
    return plan;
  }
}
