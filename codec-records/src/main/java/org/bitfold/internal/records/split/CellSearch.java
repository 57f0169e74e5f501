package org.bitfold.internal.records.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.internal.records.format.Span;

/**
 * Finds where the cells of like lines start, even if no space parts them. Each range of places gets
 * an estimated cost as a column, and dynamic programming finds the cheapest way to cover the line.
 * So {@code 6.726.68} becomes {@code 6.72} and {@code 6.68}: those are numbers, and small ones.
 */
final class CellSearch {
  private static final int MAX_LINES = 192;

  // A short text gets a line for every BYTES_PER_LINE bytes, and at least MIN_LINES, since each
  // takes as long as coding that many bytes.
  private static final int BYTES_PER_LINE = 1 << 10;
  private static final int MIN_LINES = 32;

  /** The widest range that is weighed. Wider text is put together afterwards. */
  private static final int MAX_CELL = 24;

  /** What each column is charged for each line, in bits, so that like cells are not split. */
  private static final double COLUMN_BITS = 1;

  private final byte[] bytes;
  private final int[] starts;

  CellSearch(byte[] bytes, List<Long> lines, int textLength) {
    this.bytes = bytes;
    int most = Math.min(MAX_LINES, Math.max(MIN_LINES, textLength / BYTES_PER_LINE / 2 * 2));
    starts = new int[Math.min(most, lines.size())];
    // Lines are taken in pairs of neighbours, which show how much a cell changes from row to row.
    int pairs = (starts.length + 1) / 2;
    for (int i = 0; i < starts.length; i++) {
      int row = lines.size() <= most ? i : i / 2 * (lines.size() / 2) / pairs * 2 + i % 2;
      starts[i] = Span.start(lines.get(row));
    }
  }

  /** Returns the cells within so many places, and then an empty one at their end. */
  long[] cells(int width) {
    double[] least = new double[width + 1];
    int[] cellStarts = new int[width + 1];
    CellCost.Content[] contents = new CellCost.Content[width + 1];
    Arrays.fill(least, 1, width + 1, Double.POSITIVE_INFINITY);
    boolean[] blank = new boolean[width];
    for (int at = 0; at < width; at++) {
      blank[at] = isBlank(at);
    }
    CellCost cell = new CellCost(bytes, starts);
    for (int from = 0; from < width; from++) {
      cell.start();
      boolean begun = false;
      for (int to = from + 1; to <= Math.min(width, from + MAX_CELL); to++) {
        // No cell spans a place that is always blank.
        if (begun && blank[to - 2] && !blank[to - 1]) {
          break;
        }
        begun |= !blank[to - 1];
        double bits = cell.extend(to - 1);
        double total =
            least[from]
                + bits
                + (cell.content() == CellCost.Content.CONSTANT
                    ? COLUMN_BITS / MAX_CELL
                    : COLUMN_BITS);
        if (total < least[to]) {
          least[to] = total;
          cellStarts[to] = from;
          contents[to] = cell.content();
        }
      }
    }
    return collect(cellStarts, contents, blank);
  }

  private boolean isBlank(int place) {
    for (int start : starts) {
      if (bytes[start + place] != ' ') {
        return false;
      }
    }
    return true;
  }

  /** Leaves out what is constant, and joins free text to the text beside it. */
  private static long[] collect(int[] cellStarts, CellCost.Content[] contents, boolean[] blank) {
    List<Long> cells = new ArrayList<>(List.of(Span.between(blank.length, blank.length)));
    for (int to = blank.length, from; to > 0; to = from) {
      from = cellStarts[to];
      CellCost.Content content = contents[to];
      while (from > 0 && !blank[from - 1] && content.joins(contents[from])) {
        content = CellCost.Content.FREE_TEXT;
        from = cellStarts[from];
      }
      if (content != CellCost.Content.CONSTANT) {
        cells.add(0, Span.between(from, to));
      }
    }
    return cells.stream().mapToLong(Long::longValue).toArray();
  }
}
