package org.bitfold.internal.records.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tells the tables and indexes of a database apart by the values of their records. Their names and
 * the lists of their pages may be in another block.
 */
final class SqliteTables {
  /** Further tables share the columns of the last one. */
  static final int MAX_TABLES = 512;

  /** A page may differ from its table in one value of this many, since a column can mix types. */
  private static final int VALUES_PER_MISMATCH = 4;

  /** What some records have in common. */
  static final class Shape {
    private final boolean ofTable;

    /** By value: how many more records have a text or a blob there than a number. */
    private int[] leans = {};

    /** {@code ofTable} is false for an index. */
    Shape(boolean ofTable) {
      this.ofTable = ofTable;
    }

    void add(SqliteRecord record) {
      leans = leans.length < record.count ? Arrays.copyOf(leans, record.count) : leans;
      for (int value = 0; value < record.count; value++) {
        leans[value] += record.leans[value];
      }
    }

    private boolean resembles(Shape other) {
      if (ofTable != other.ofTable || leans.length != other.leans.length) {
        return false;
      }
      int mismatches = 0;
      for (int value = 0; value < leans.length; value++) {
        mismatches += Integer.signum(leans[value]) * Integer.signum(other.leans[value]) < 0 ? 1 : 0;
      }
      return VALUES_PER_MISMATCH * mismatches < leans.length;
    }
  }

  private final List<Shape> shapes = new ArrayList<>();

  /** Of all tables together. */
  private int values;

  void clear() {
    shapes.clear();
    values = 0;
  }

  /** Returns the first table that could have a page with such records, or -1 if it has none. */
  int find(Shape page) {
    if (page.leans.length == 0) {
      return -1;
    }
    for (int table = 0; table < shapes.size(); table++) {
      Shape shape = shapes.get(table);
      if (shape.resembles(page)) {
        Arrays.setAll(shape.leans, value -> shape.leans[value] + page.leans[value]);
        return table;
      }
    }
    if (shapes.size() < MAX_TABLES && values < Skeleton.MAX_COLUMNS) {
      values += page.leans.length;
      shapes.add(page);
    }
    return shapes.size() - 1;
  }

  int values(int table) {
    return shapes.get(table).leans.length;
  }

  boolean isText(int table, int value) {
    return shapes.get(table).leans[value] > 0;
  }

  String name(int table) {
    return (shapes.get(table).ofTable ? "table " : "index ") + (table + 1);
  }
}
