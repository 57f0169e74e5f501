package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.List;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.split.Table;

/** Writes a table: its templates, and then its columns. */
final class JoinWriter {
  private final Workshop shop;
  private final NumberWriter numbers;
  private final TextWriter texts;

  JoinWriter(Workshop shop, NumberWriter numbers, TextWriter texts) {
    this.shop = shop;
    this.numbers = numbers;
    this.texts = texts;
  }

  /**
   * {@code allowed} holds the flags of the steps that {@link TextWriter} may try on the columns.
   */
  void write(Table split, int allowed) throws IOException {
    Table table = ConstantFolder.fold(shop.bytes, split);
    List<Longs> columns = table.columns();
    int[] order = ColumnOrder.arrange(shop.bytes, table, (allowed & TextWriter.SPLICES) != 0);
    FrameOutput out = shop.out;
    out.writeCount(table.literals().count());
    out.claimCells(2 * table.literals().count());
    out.writeCount(order.length);
    shop.report.enter();
    texts.write(table.literals(), TextWriter.DICTIONARIES);
    numbers.writeColumn(table.stepColumns());
    numbers.writeColumn(table.templates());
    shop.report.leave();
    for (int column : order) {
      out.claimCells(columns.get(column).count());
      shop.report.column(column);
      texts.write(columns.get(column), allowed);
    }
  }
}
