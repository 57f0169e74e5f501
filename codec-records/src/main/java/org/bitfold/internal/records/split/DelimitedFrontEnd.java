package org.bitfold.internal.records.split;

import org.bitfold.codec.Words;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Span;

/**
 * Splits CSV and its relatives. A column is a cell's place in its row. Quotes stay in the cells.
 */
final class DelimitedFrontEnd implements FrontEnd {
  /** The column of lines that are not rows: a title, a total, or the line that starts a block. */
  private static final int STRAY = 0;

  /** After this many consecutive rows of one other width, a new table has begun. */
  private static final int ROWS_FOR_NEW_TABLE = 16;

  /** A quote that is not closed within this many bytes is treated as an ordinary byte. */
  private static final int MAX_QUOTED = 1 << 16;

  /** One column is reserved for {@link #STRAY}. */
  private static final int MAX_CELLS = Skeleton.MAX_COLUMNS - 1;

  /** The names of the columns are looked for in this many lines at the start of the text. */
  private static final int HEADER_LINES = 8;

  private final Skeleton skeleton;
  private final int[] cellEnds;
  private byte separator;
  private byte lineEnd;
  private int end;
  private int usualWidth;

  /** A search for a closing quote has failed up to here. Not repeating it keeps the time linear. */
  private int unquotedUntil;

  DelimitedFrontEnd(Skeleton skeleton) {
    this.skeleton = skeleton;
    cellEnds = new int[Skeleton.MARGIN];
  }

  @Override
  public int split(Rows look, int from, int to) {
    separator = (byte) look.separator();
    // scanRow pads its last word with zeros, which must not pass for separators.
    assert separator != 0;
    lineEnd = Lines.end(skeleton.bytes, from, to);
    end = to;
    unquotedUntil = from;
    usualWidth = Math.min(MAX_CELLS, look.cells());
    int width = usualWidth;
    int firstKey = 1;
    int otherWidth = 0;
    int otherRows = 0;
    // The length of the last row's line end, if that row had the table's width, and else -1.
    int lastEnding = -1;
    int at = from;
    while (at < to && !skeleton.isFull()) {
      int cells = scanRow(at);
      int rowEnd = cellEnds[cells - 1];
      int next = Lines.after(skeleton.bytes, Span.between(at, rowEnd), to, lineEnd);
      if (cells == width && next - rowEnd == lastEnding && !skeleton.hasNests()) {
        repeatRow(at, cells);
        otherRows = 0;
      } else {
        otherRows = cells == otherWidth && cells != width && rowEnd > at ? otherRows + 1 : 0;
        otherWidth = cells;
        if (otherRows == ROWS_FOR_NEW_TABLE) {
          width = cells;
          firstKey += Skeleton.MAX_COLUMNS;
        }
        boolean stray = at == from || 2 * cells <= width;
        addRow(at, stray ? 0 : cells, width, firstKey, rowEnd);
        skeleton.endRecord(rowEnd, next);
        lastEnding = cells == width && !stray ? next - rowEnd : -1;
      }
      at = next;
    }
    return at;
  }

  private void repeatRow(int from, int cells) {
    for (int cell = 0, at = from; cell < cells; at = cellEnds[cell++] + 1) {
      skeleton.addValue(at, cellEnds[cell]);
    }
    skeleton.repeatRecord();
  }

  /** Pads a short row with empty values, so that all columns have the same number of rows. */
  private void addRow(int from, int cells, int width, int firstKey, int rowEnd) {
    if (cells == 0) {
      if (rowEnd > from) {
        skeleton.add(from, from, rowEnd, STRAY);
      }
      return;
    }
    skeleton.add(from, from, cellEnds[0], firstKey & Integer.MAX_VALUE);
    for (int cell = 1; cell < Math.max(cells, width); cell++) {
      int key = (firstKey + cell) & Integer.MAX_VALUE;
      if (cell < cells) {
        skeleton.add(cellEnds[cell - 1], cellEnds[cell - 1] + 1, cellEnds[cell], key);
      } else {
        skeleton.add(rowEnd, rowEnd, rowEnd, key);
      }
    }
  }

  /** Notes where each cell of a row ends, and returns how many there are. */
  private int scanRow(int from) {
    byte[] bytes = skeleton.bytes;
    int[] cellEnds = this.cellEnds;
    int end = this.end;
    int cells = 0;
    int at = from;
    while (at < end) {
      long word = Words.getLong(bytes, at, end);
      long ends = Lanes.equalTo(word, lineEnd) | Lanes.equalTo(word, '"');
      long found = Lanes.equalTo(word, separator);
      // Takes the separators before the first quote or line end.
      found &= Lanes.throughFirst(ends);
      for (; found != 0 && cells < MAX_CELLS - 1; found = Lanes.withoutFirst(found)) {
        cellEnds[cells++] = at + Lanes.first(found);
      }
      at += Lanes.first(ends);
      if (ends != 0) {
        if (bytes[at] == lineEnd) {
          boolean afterReturn = at > from && bytes[at - 1] == '\r' && lineEnd == '\n';
          cellEnds[cells] = afterReturn ? at - 1 : at;
          return cells + 1;
        }
        boolean opensCell = at == from || bytes[at - 1] == separator;
        at = Math.max(at + 1, opensCell && at >= unquotedUntil ? afterQuoted(at) : at);
      }
    }
    cellEnds[cells] = end;
    return cells + 1;
  }

  /** Returns the place after a cell's closing quote, or its start if it is not well quoted. */
  private int afterQuoted(int open) {
    byte[] bytes = skeleton.bytes;
    int limit = open + Math.min(MAX_QUOTED, end - open);
    for (int at = open + 1; ; at += 2) {
      at = Lanes.find(bytes, at, limit, '"', '"');
      int next = at + 1 < end ? bytes[at + 1] : '\n';
      if (at < limit && (next == separator || next == '\n' || next == '\r')) {
        return at + 1;
      }
      // A quote after a backslash is one byte to skip, and a doubled quote is two.
      if (at < limit && next != '"' && bytes[at - 1] == '\\') {
        at--;
      } else if (at >= limit || next != '"') {
        unquotedUntil = at;
        return open;
      }
    }
  }

  @Override
  public String name(int column, int textStart) {
    int key = (int) skeleton.key(column);
    if (key == STRAY) {
      return "(first line, and lines that are not rows)";
    }
    int cell = (key - 1) % Skeleton.MAX_COLUMNS;
    String place = "column " + (cell + 1);
    unquotedUntil = textStart;
    for (int line = 0, at = textStart;
        line < HEADER_LINES && at < end && key <= usualWidth;
        line++) {
      int cells = scanRow(at);
      if (cells == usualWidth) {
        long header = Span.between(cell == 0 ? at : cellEnds[cell - 1] + 1, cellEnds[cell]);
        return isHeader(at, cells) ? ColumnNames.unquoted(skeleton.bytes, header) : place;
      }
      at = Lanes.find(skeleton.bytes, cellEnds[cells - 1], end, lineEnd, lineEnd) + 1;
    }
    return key <= Skeleton.MAX_COLUMNS
        ? place
        : place + " of table " + (1 + key / Skeleton.MAX_COLUMNS);
  }

  /** Returns whether no cell of the row that was scanned last starts like a number. */
  private boolean isHeader(int from, int cells) {
    for (int cell = 0, at = from; cell < cells; at = cellEnds[cell++] + 1) {
      String text = ColumnNames.unquoted(skeleton.bytes, Span.between(at, cellEnds[cell]));
      if (!text.isEmpty() && (Character.isDigit(text.charAt(0)) || text.charAt(0) == '-')) {
        return false;
      }
    }
    return true;
  }
}
