package org.bitfold.internal.records.split;

import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Span;

/**
 * Splits the rows of SQL {@code INSERT} statements. A column is a place in the rows of one table.
 * Everything else, such as the statements that create the tables, becomes literals.
 */
final class SqlFrontEnd implements FrontEnd {
  /** Further tables share the columns of the last one. */
  private static final int MAX_TABLES = 1024;

  private static final int MAX_CELLS = Skeleton.MAX_COLUMNS;

  /** A quote that is not closed within this many bytes is treated as an ordinary byte. */
  private static final int MAX_STRING = 1 << 20;

  /** Setting this bit turns an ASCII capital into its small letter. */
  private static final int LOWER_CASE = 0x20;

  private final Skeleton skeleton;
  private final Keys tables = new Keys(MAX_TABLES);
  private final long[] tableNames = new long[MAX_TABLES];
  private int table;
  private int end;

  /** A search for a closing quote has failed up to here. Not repeating it keeps the time linear. */
  private int unquotedUntil;

  SqlFrontEnd(Skeleton skeleton) {
    this.skeleton = skeleton;
  }

  static long memory() {
    return Keys.memory(MAX_TABLES) + (long) Long.BYTES * MAX_TABLES;
  }

  @Override
  public int split(Rows look, int from, int to) {
    tables.clear();
    // A block may start within a statement, whose table then has no name.
    useTable(Span.between(from, from));
    end = to;
    unquotedUntil = from;
    int at = from;
    while (at < to && !skeleton.isFull()) {
      int row = nextRow(at, from);
      if (row == to) {
        skeleton.endRecord(at, to);
        return to;
      }
      at = addRow(at, row);
    }
    return at;
  }

  /** Returns the place after the next bracket that follows {@code VALUES} or another row. */
  private int nextRow(int from, int first) {
    byte[] bytes = skeleton.bytes;
    for (int at = from; ; at++) {
      at = Lanes.find(bytes, at, end, '(', '(');
      if (at == end) {
        return end;
      }
      int before = skipSpaceBack(at, first);
      if (before > first && bytes[before - 1] == ',') {
        int close = skipSpaceBack(before - 1, first);
        if (close > first && bytes[close - 1] == ')') {
          return at + 1;
        }
      } else if (endsWith(before, from, "values")) {
        findTable(from, before);
        return at + 1;
      }
    }
  }

  private int skipSpaceBack(int from, int first) {
    int at = from;
    while (at > first && (skeleton.bytes[at - 1] & 0xFF) <= ' ') {
      at--;
    }
    return at;
  }

  private boolean endsWith(int at, int first, String word) {
    for (int i = 1; i <= word.length(); i++) {
      if (at - i < first
          || (skeleton.bytes[at - i] | LOWER_CASE) != word.charAt(word.length() - i)) {
        return false;
      }
    }
    return true;
  }

  private void findTable(int from, int to) {
    for (int at = to - 1; at > from; at--) {
      if (skeleton.bytes[at] == ' ' && endsWith(at, from, "into")) {
        useTable(Span.between(at + 1, Lanes.find(skeleton.bytes, at + 1, to, ' ', '(')));
        return;
      }
    }
  }

  private void useTable(long name) {
    table = tables.number(Lanes.hash(skeleton.bytes, Span.start(name), Span.length(name)));
    tableNames[table] = name;
  }

  /** Returns where the row's last value ends. */
  private int addRow(int literalFrom, int row) {
    byte[] bytes = skeleton.bytes;
    int literal = literalFrom;
    for (int cell = 0, at = row; ; cell++, at++) {
      while (at < end && bytes[at] == ' ') {
        at++;
      }
      int value = at;
      at = afterValue(value);
      skeleton.add(literal, value, at, table * MAX_CELLS + cell);
      literal = at;
      if (at == end || bytes[at] != ',' || cell == MAX_CELLS - 1) {
        skeleton.endRecord(at, at);
        return at;
      }
    }
  }

  private int afterValue(int from) {
    byte[] bytes = skeleton.bytes;
    int depth = 0;
    for (int at = from; at < end; at++) {
      byte next = bytes[at];
      // In ASCII, the quote, the brackets and the line feed all come before the comma.
      if (next > ',') {
        continue;
      }
      if (next == '\'' && at >= unquotedUntil) {
        at = closingQuote(at);
      } else if (next == '(') {
        depth++;
      } else if (next == '\n' || (depth == 0 && next == ',') || (next == ')' && depth-- == 0)) {
        return at;
      }
    }
    return end;
  }

  /** Takes a backslash as an escape, unless the quote after it ends a statement. */
  private int closingQuote(int open) {
    byte[] bytes = skeleton.bytes;
    int limit = open + Math.min(MAX_STRING, end - open);
    for (int at = open + 1; ; at += 2) {
      at = Lanes.find(bytes, at, limit, '\'', '\\');
      if (at >= limit) {
        unquotedUntil = limit;
        return open;
      }
      if (bytes[at] == '\'') {
        return at;
      }
      if (at + 3 < end && bytes[at + 1] == '\'' && bytes[at + 2] == ')' && bytes[at + 3] == ';') {
        return at + 1;
      }
    }
  }

  @Override
  public String name(int column, int textStart) {
    int key = (int) skeleton.key(column);
    String table = ColumnNames.unquoted(skeleton.bytes, tableNames[key / MAX_CELLS]);
    return (table.isEmpty() ? "" : table + ", ") + "column " + (key % MAX_CELLS + 1);
  }
}
