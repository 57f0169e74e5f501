package org.bitfold.internal.records.split;

import java.util.Arrays;
import java.util.List;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.jspecify.annotations.Nullable;

/**
 * Finds long runs of columns whose cells are alike, as in a matrix. Each run can become one column
 * in the order of the rows, where a cell is next to its neighbours and all share one code.
 */
final class LikeColumns {
  /** A shorter run is left as it is. */
  static final int MIN_RUN = 24;

  /** Cells up to this length count as codes, whatever their bytes are. */
  private static final int MAX_CODE = 4;

  /** Each column is judged by this many cells. */
  private static final int PROBES = 5;

  /** The columns of a run differ in their counts by at most this, for rows that are cut. */
  private static final int MAX_CUT_ROWS = 2;

  private LikeColumns() {}

  /** Returns for each column the column that is to take its values, or null if all stay apart. */
  static int @Nullable [] find(byte[] bytes, List<Longs> columns) {
    int[] targets = new int[columns.size()];
    boolean found = false;
    for (int first = 0, end; first < columns.size(); first = end) {
      end = first;
      while (end < columns.size()
          && Math.abs(columns.get(end).count() - columns.get(first).count()) <= MAX_CUT_ROWS
          && holdsFiguresOrCodes(bytes, columns.get(end))) {
        end++;
      }
      end = Math.max(end, first + 1);
      for (int column = first; column < end; column++) {
        targets[column] = end - first >= MIN_RUN ? first : column;
      }
      found |= end - first >= MIN_RUN;
    }
    return found ? targets : null;
  }

  /** Returns the roles of the columns once they are merged. */
  static List<Role> roles(int[] targets) {
    int[] periods = new int[targets.length];
    for (int target : targets) {
      periods[target]++;
    }
    return Arrays.stream(periods)
        .mapToObj(period -> new Role(Role.Kind.TEXT, List.of(), period))
        .toList();
  }

  private static boolean holdsFiguresOrCodes(byte[] bytes, Longs column) {
    int others = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      long cell = column.get((int) ((long) probe * column.count() / PROBES));
      int letters = 0;
      for (int at = Span.start(cell); at < Span.end(cell) && Span.length(cell) > MAX_CODE; at++) {
        letters += bytes[at] >= 'A' && bytes[at] != '|' ? 1 : 0;
      }
      // A number may have a letter before its exponent.
      others += letters > 1 ? 1 : 0;
    }
    return 2 * others < PROBES;
  }
}
