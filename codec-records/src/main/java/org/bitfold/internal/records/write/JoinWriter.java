package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.List;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.split.Table;

/** Writes a table: its templates, and then its columns. */
final class JoinWriter {
  private final byte[] bytes;
  private final FrameOutput out;
  private final Report report;
  private final NumberWriter numbers;
  private final TextWriter texts;

  JoinWriter(byte[] bytes, FrameOutput out, NumberWriter numbers, TextWriter texts, Report report) {
    this.bytes = bytes;
    this.out = out;
    this.report = report;
    this.numbers = numbers;
    this.texts = texts;
  }

  /**
   * {@code allowed} holds the flags of the steps that {@link TextWriter} may try on the columns.
   */
  void write(Table split, int allowed) throws IOException {
    Table table = ConstantFolder.fold(bytes, split);
    List<Longs> columns = table.columns();
    int[] order = ColumnOrder.arrange(bytes, table, (allowed & TextWriter.SPLICES) != 0);

    out.writeCount(table.literals().count());

    out.writeCount(order.length);
    report.enter();
    texts.write(table.literals(), TextWriter.DICTIONARIES);
    numbers.writeColumn(table.stepColumns());
    numbers.writeColumn(table.templates());
    report.leave();
    for (int column : order) {
      out.claims().column(columns.get(column).count());
      report.column(column);
      texts.write(columns.get(column), allowed);
    }
  }
}
