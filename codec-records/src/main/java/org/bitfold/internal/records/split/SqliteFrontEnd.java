package org.bitfold.internal.records.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.SqlitePage;

/**
 * Splits the pages of a SQLite database. A column is a place in the records of one table or index.
 * All other bytes, such as free space and overflow pages, are values of a few further columns.
 */
final class SqliteFrontEnd implements FrontEnd {
  // The key of a column is its table times COLUMNS_OF_TABLE, plus one of these parts.
  private static final int OTHER_PAGES = 0;
  private static final int FREE_SPACE = 1;
  private static final int UNSPLIT_CELLS = 2;
  private static final int PAGE_HEADER = 3;
  private static final int POINTER = 4;
  private static final int CHILD = 5;
  private static final int ROW_ID = 6;
  private static final int HEADER_SIZE = 7;
  private static final int PAYLOAD_SIZE = 8;

  /** The type of value n is this plus 2n, and the value itself is the next. */
  private static final int FIRST_TYPE = 9;

  private static final int COLUMNS_OF_TABLE = FIRST_TYPE + 2 * SqliteRecord.MAX_VALUES;

  private static final List<String> PARTS =
      List.of(
          "other pages",
          "free space",
          "cells that are not split",
          "page headers",
          "pointers to cells",
          "child pages",
          "row id",
          "header size",
          "record size");

  /** This many records of a page decide which table it belongs to. */
  private static final int RECORDS_SAMPLED = 8;

  /** The key of the columns that belong to no table. */
  private static final int NO_TABLE = SqliteTables.MAX_TABLES * COLUMNS_OF_TABLE;

  private final Skeleton skeleton;
  private final SqliteTables tables = new SqliteTables();
  private final SqliteRecord record = new SqliteRecord();
  private int literal;

  /** A place at which a page could start. */
  private int grid;

  SqliteFrontEnd(Skeleton skeleton) {
    this.skeleton = skeleton;
  }

  /** Takes the text, which knows its place in its file and so where pages can start. */
  void align(Source text) {
    grid = SqlitePage.aligned(text, text.position());
  }

  @Override
  public int split(Rows look, int from, int to) {
    tables.clear();
    literal = from;
    int size = look.cells();
    int step = SqlitePage.MIN_SIZE;
    for (int at = grid; at <= to - size && !skeleton.isFull(); at += step) {
      SqlitePage page = new SqlitePage(skeleton.bytes, at, size);
      if (page.isPlausible()) {
        addBytes(at, OTHER_PAGES);
        addPage(page);
        step = size;
      }
    }
    if (!skeleton.isFull()) {
      addBytes(to, OTHER_PAGES);
    }
    skeleton.endRecord(literal, literal);
    return literal;
  }

  private void addPage(SqlitePage page) {
    int[] cells = new int[page.cellCount() + 1];
    Arrays.setAll(cells, cell -> cell < page.cellCount() ? page.cellAt(cell) : page.end());
    Arrays.sort(cells);
    int table = findTable(page, cells);
    int key = table < 0 ? NO_TABLE : table * COLUMNS_OF_TABLE;
    // The first byte, which is the page's type, is a literal.
    skeleton.add(literal, page.start() + 1, page.pointerAt(0), key + PAGE_HEADER);
    literal = page.pointerAt(0);
    skeleton.cutRecord();
    for (int cell = 1; cell <= page.cellCount() && !skeleton.isFull(); cell++) {
      add(page.pointerAt(cell), key + POINTER);
      skeleton.cutRecord();
    }
    for (int cell = 0; cell < page.cellCount() && !skeleton.isFull(); cell++) {
      addBytes(cells[cell], FREE_SPACE);
      addCell(page, cells[cell + 1], table);
    }
    if (!skeleton.isFull()) {
      addBytes(page.end(), FREE_SPACE);
    }
  }

  /** Returns -1 if the page has no records. */
  private int findTable(SqlitePage page, int[] cells) {
    SqliteTables.Shape shape = new SqliteTables.Shape(page.isOfTable());
    for (int i = 0; i < RECORDS_SAMPLED && (page.isLeaf() || !page.isOfTable()); i++) {
      int cell = i * page.cellCount() / RECORDS_SAMPLED;
      if (record.parse(page, cells[cell], cells[cell + 1])) {
        shape.add(record);
      }
    }
    return tables.find(shape);
  }

  /** Adds the cell that starts after the last value, and ends by {@code limit}. */
  private void addCell(SqlitePage page, int limit, int table) {
    int afterChild = literal + SqlitePage.PAGE_NUMBER_BYTES;
    if (!page.isLeaf() && page.isOfTable() && afterChild < limit) {
      add(afterChild, NO_TABLE + CHILD);
      add(Math.min(limit, page.afterVarint(afterChild)), NO_TABLE + ROW_ID);
      skeleton.cutRecord();
    } else if (table >= 0
        && record.parse(page, literal, limit)
        && record.count <= tables.values(table)) {
      addRecord(table);
    } else {
      addBytes(limit, UNSPLIT_CELLS);
    }
  }

  private void addRecord(int table) {
    int key = table * COLUMNS_OF_TABLE;
    if (record.sizeAt > literal) {
      add(record.sizeAt, key + CHILD);
    }
    add(record.rowIdAt, key + PAYLOAD_SIZE);
    if (record.headerAt > literal) {
      add(record.headerAt, key + ROW_ID);
    }
    add(record.typesAt[0], key + HEADER_SIZE);
    for (int i = 0; i < record.count; i++) {
      add(record.typesAt[i + 1], key + FIRST_TYPE + 2 * i);
    }
    for (int i = 0; i < record.count; i++) {
      add(record.valuesAt[i + 1], key + FIRST_TYPE + 2 * i + 1);
    }
    skeleton.endRecord(literal, literal);
  }

  /** Adds all bytes up to a place as one value, if there are any. */
  private void addBytes(int to, int part) {
    if (to > literal) {
      add(to, NO_TABLE + part);
      skeleton.cutRecord();
    }
  }

  private void add(int to, int key) {
    skeleton.add(literal, literal, to, key);
    literal = to;
  }

  @Override
  public List<Role> roles() {
    Map<Long, Integer> columns = new HashMap<>();
    for (int column = 0; column < skeleton.columnCount(); column++) {
      columns.put(skeleton.scopedKey(column), column);
    }
    List<Role> roles = new ArrayList<>();
    for (int column = 0; column < skeleton.columnCount(); column++) {
      roles.add(
          skeleton.outerColumn(column) < 0 ? role((int) skeleton.key(column), columns) : Role.TEXT);
    }
    return roles;
  }

  private Role role(int key, Map<Long, Integer> columns) {
    int table = key / COLUMNS_OF_TABLE;
    int part = key % COLUMNS_OF_TABLE;
    int value = (part - FIRST_TYPE) / 2;
    return switch (part) {
      case OTHER_PAGES, FREE_SPACE, UNSPLIT_CELLS, PAGE_HEADER -> Role.TEXT;
      case POINTER, CHILD -> Role.BINARY;
      case ROW_ID, HEADER_SIZE -> Role.VARINT;
      case PAYLOAD_SIZE -> sizeOf(table, 0, tables.values(table), columns);
      default ->
          (part - FIRST_TYPE) % 2 == 0
              ? sizeOf(table, value, value + 1, columns)
              : tables.isText(table, value) ? Role.TEXT : Role.BINARY;
    };
  }

  private static Role sizeOf(int table, int firstValue, int endValue, Map<Long, Integer> columns) {
    List<Integer> measured = new ArrayList<>();
    for (int value = firstValue; value < endValue; value++) {
      Integer column = columns.get((long) table * COLUMNS_OF_TABLE + FIRST_TYPE + 2L * value + 1);
      if (column != null) {
        measured.add(column);
      }
    }
    return new Role(Role.Kind.SIZE, measured, 0);
  }

  @Override
  public String name(int column, int textStart) {
    int key = (int) skeleton.key(column);
    int part = key % COLUMNS_OF_TABLE;
    String name =
        part < FIRST_TYPE
            ? "(" + PARTS.get(part) + ")"
            : "column "
                + ((part - FIRST_TYPE) / 2 + 1)
                + ((part - FIRST_TYPE) % 2 == 0 ? " (types)" : "");
    return key >= NO_TABLE ? name : tables.name(key / COLUMNS_OF_TABLE) + ", " + name;
  }
}
