package org.bitfold.internal.records.write;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.split.Table;

/** Merges each constant column into the literals around it, which leaves less to decode. */
final class ConstantFolder {
  private ConstantFolder() {}

  static boolean isConstant(byte[] bytes, Longs texts) {
    long first = texts.get(0);
    for (int i = texts.count() - 1; i > 0; i--) {
      if (!Lanes.same(bytes, first, texts.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Changes the table's steps in place. A folded column stays in its list, without values. */
  static Table fold(byte[] bytes, Table table) {
    List<Longs> columns = new ArrayList<>(table.columns());
    for (int column = 0; column < columns.size(); column++) {
      if (isConstant(bytes, columns.get(column))) {
        columns.set(column, columns.get(column).first(0));
      }
    }
    Longs literals = table.literals();
    Longs stepColumns = table.stepColumns();
    int count = 0;
    int start = -1;
    for (int step = 0; step < literals.count(); step++) {
      int column = (int) stepColumns.get(step);
      start = start < 0 ? Span.start(literals.get(step)) : start;
      if (column == 0 || columns.get(column - 1).count() > 0) {
        literals.set(count, Span.between(start, Span.end(literals.get(step))));
        stepColumns.set(count++, column);
        start = -1;
      }
    }
    return new Table(
        literals.first(count), stepColumns.first(count), table.templates(), columns, table.roles());
  }
}
