package org.bitfold.internal.recognise;

import java.util.Optional;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;

/** Finds the byte that cuts most lines of a window into the same number of cells. */
final class Separators {
  /** The comma is last, since it also occurs in the numbers of tables that use another. */
  private static final String CANDIDATES = "\t;|\001,";

  /** The most rows of a window that are measured. */
  private static final int MAX_ROWS = 32;

  // Rows with a few long cells may be prose, or a log whose times have a comma. Unless rows have
  // MANY_CELLS cells, or cells of at most SHORT_CELL bytes on average, they count as a table only
  // if there are ROWS_FOR_PROOF of them and all have the same width.
  private static final int MANY_CELLS = 5;

  private static final int SHORT_CELL = 24;
  private static final int ROWS_FOR_PROOF = 5;

  /** Source code often has one comma or semicolon in a line, so two cells need this majority. */
  private static final double TWO_CELL_MAJORITY = 7 / 8.0;

  private final TextWindow window;

  private final int[] widths = new int[MAX_ROWS];
  private int separator;
  private int rows;
  private int scanned;

  private Separators(TextWindow window) {
    this.window = window;
  }

  /** {@code timed} says that the lines have times, as those of a log do. */
  static Optional<Rows> find(TextWindow window, boolean timed) {
    Separators search = new Separators(window);
    Rows best = null;
    for (int i = 0; i < CANDIDATES.length(); i++) {
      int separator = CANDIDATES.charAt(i);
      int cells = window.has(separator) ? search.usualWidth(separator, timed) : 0;
      // A decimal comma in each cell makes one cell more than the true separator does.
      if (cells > (best == null ? 1 : best.cells() + 1)) {
        best = new Rows(Syntax.DELIMITED, separator, cells);
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the number of cells that most rows have, or 0. */
  private int usualWidth(int candidate, boolean timed) {
    separator = candidate;
    measureRows();
    for (int i = 0; i < rows; i++) {
      int same = 0;
      for (int j = i; j < rows; j++) {
        same += widths[j] == widths[i] ? 1 : 0;
      }
      if (widths[i] == 2 ? same > TWO_CELL_MAJORITY * rows : 2 * same > rows) {
        boolean plain = widths[i] >= MANY_CELLS || scanned <= (rows + 2) * widths[i] * SHORT_CELL;
        boolean proven = same == rows && rows >= ROWS_FOR_PROOF && (!timed || separator < ' ');
        return plain || proven ? widths[i] : 0;
      }
    }
    return 0;
  }

  /**
   * Counts the cells of each line. It skips empty lines, and the first, which may be incomplete.
   */
  private void measureRows() {
    rows = -1;
    int cells = 1;
    int lineStart = 0;
    for (scanned = 0; scanned < window.length() && rows < MAX_ROWS; scanned++) {
      int next = window.at(scanned);
      if (next == '"' && (scanned == lineStart || window.at(scanned - 1) == separator)) {
        scanned = closingQuote(scanned);
      } else if (next == separator) {
        cells++;
      } else if (next == '\n') {
        // One separator at either end of a line is an indent, or the end of a statement.
        int last = window.at(scanned - 1) == '\r' ? scanned - 2 : scanned - 1;
        boolean atAnEnd = window.at(lineStart) == separator || window.at(last) == separator;
        if (last >= lineStart) {
          widths[Math.max(0, rows++)] = cells == 2 && atAnEnd ? 1 : cells;
        }
        cells = 1;
        lineStart = scanned + 1;
      }
    }
  }

  /** Returns the opening quote itself if the cell is not well quoted. */
  private int closingQuote(int open) {
    for (int i = open + 1; i < window.length(); i++) {
      if (window.at(i) == '"') {
        int next = window.at(i + 1);
        if (next != '"') {
          return next == separator || next == '\n' || next == '\r' ? i : open;
        }
        i++;
      }
    }
    return window.length();
  }
}
