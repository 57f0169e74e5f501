package org.bitfold.internal.records.write;

import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.RowPredictor.Scaled;
import org.bitfold.internal.records.format.Tag;

/**
 * Picks the first step for a short list in one pass, where a {@link Planner} would take longer than
 * all else. It weighs only the row above, and assumes that values are packed at one width.
 */
final class QuickPlan {
  /** About what a missed value costs beside its own bits, for its place. */
  private static final int PLACE_BITS = 4;

  /** A short packed list has a header of about this many bits. */
  private static final int LIST_BITS = 40;

  private QuickPlan() {}

  /** {@code number} is the list's own number in its frame. */
  static ListPlan of(Longs list, ValueRange range, int number) {
    long least = 0;
    long greatest = 0;
    int changes = 0;
    for (int row = 1; row < list.count(); row++) {
      long difference = list.get(row) - list.get(row - 1);
      least = Math.min(least, difference);
      greatest = Math.max(greatest, difference);
      changes += Branchless.oneIfNonZero(difference);
    }
    int plain = list.count() * range.width();
    int differences = list.count() * PayloadLimits.bits(greatest - least) + LIST_BITS;
    int matches = changes * (range.width() + PLACE_BITS) + 2 * LIST_BITS;
    if (plain <= Math.min(differences, matches)) {
      return ListPlan.PLAIN;
    }
    Scaled above = new Scaled(list.get(0), new Operand(list, number, 1), 1, 0);
    return new ListPlan(matches < differences ? Tag.MATCH : Tag.DIFFERENCE, above, 0);
  }
}
