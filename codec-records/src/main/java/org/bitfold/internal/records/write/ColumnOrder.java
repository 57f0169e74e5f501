package org.bitfold.internal.records.write;

import java.util.Arrays;
import java.util.List;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.split.Role;
import org.bitfold.internal.records.split.Table;

/**
 * Orders a table's columns so that earlier ones predict later ones. Text columns ("names") come
 * before numbers, which they often determine, and a value comes before those that contain it.
 */
final class ColumnOrder {
  /** A column's values are looked for within columns that are fewer than this many before it. */
  private static final int NEIGHBOURS = 24;

  /** This many values decide whether a column is numeric. */
  private static final int PROBES = 4;

  private final byte[] bytes;
  private final List<Longs> columns;
  private final int[] order;

  /** By column, counted from 1: its place in the order, counted from 1, or 0. */
  private final int[] places;

  private int count;

  private ColumnOrder(byte[] bytes, List<Longs> columns) {
    this.bytes = bytes;
    this.columns = columns;
    order = new int[columns.size()];
    places = new int[columns.size() + 1];
  }

  /** Returns the columns that have values, in order, and renumbers the table's steps to match. */
  static int[] arrange(byte[] bytes, Table table, boolean namesFirst) {
    ColumnOrder arrangement = new ColumnOrder(bytes, table.columns());
    if (table.isBinary()) {
      arrangement.placeByRole(table);
    } else if (namesFirst) {
      arrangement.placeNames();
    }
    for (int column = 0; column < table.columns().size(); column++) {
      arrangement.place(column);
    }
    Longs steps = table.stepColumns();
    for (int step = 0; step < steps.count(); step++) {
      steps.set(step, arrangement.places[(int) steps.get(step)]);
    }
    return Arrays.copyOf(arrangement.order, arrangement.count);
  }

  /**
   * Takes the tables of a database in turn, since each has a run of columns: their texts, then
   * their numbers, and last the sizes that follow from those.
   */
  private void placeByRole(Table table) {
    for (int first = 0, end = 0; first < columns.size(); first = end) {
      // A record starts with its size, which measures all of its values.
      end = first + 1;
      for (int measured : table.role(first).measured()) {
        end = Math.max(end, measured + 1);
      }
      for (Role.Kind kind : Role.Kind.values()) {
        for (int column = first; column < end; column++) {
          if (table.role(column).kind() == kind) {
            place(column);
          }
        }
      }
    }
  }

  private void placeNames() {
    for (int column = 0; column < columns.size(); column++) {
      if (!isWaiting(column) || isNumeric(columns.get(column))) {
        continue;
      }
      for (int later = column + 1; later < Math.min(columns.size(), column + NEIGHBOURS); later++) {
        if (isWaiting(later) && isInside(columns.get(later), columns.get(column))) {
          place(later);
        }
      }
      place(column);
    }
  }

  private boolean isWaiting(int column) {
    return places[column + 1] == 0 && columns.get(column).count() > 0;
  }

  private void place(int column) {
    if (isWaiting(column)) {
      order[count++] = column;
      places[column + 1] = count;
    }
  }

  private boolean isInside(Longs inserts, Longs values) {
    return Peers.areAbreast(inserts.count(), values.count())
        && Splices.middleLength(inserts) < Splices.middleLength(values)
        && Splices.contain(bytes, values, inserts);
  }

  private boolean isNumeric(Longs values) {
    int numeric = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      long text = values.get(RowSample.middleOfPart(probe, PROBES, values.count()));
      numeric += isNumber(text) ? 1 : 0;
    }
    return 2 * numeric > PROBES;
  }

  /** Allows quotes, spaces, a sign before the digits, and one point. */
  private boolean isNumber(long text) {
    int digits = 0;
    int points = 0;
    for (int at = Span.start(text); at < Span.end(text); at++) {
      byte next = bytes[at];
      boolean isDigit = next >= '0' && next <= '9';
      boolean isPoint = next == '.' || next == ',';
      boolean isSign = next == '-' && digits == 0;
      digits += isDigit ? 1 : 0;
      points += isPoint ? 1 : 0;
      if (points > 1 || !(isDigit || isPoint || isSign || "\"' ".indexOf(next) >= 0)) {
        return false;
      }
    }
    return true;
  }
}
