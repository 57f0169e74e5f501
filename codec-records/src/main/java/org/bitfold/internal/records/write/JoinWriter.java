package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.split.Role;
import org.bitfold.internal.records.split.Table;

/** Writes a table: its templates, and then its columns. */
final class JoinWriter {
  private final byte[] bytes;
  private final FrameOutput out;
  private final Arena arena;
  private final Pool pool;
  private final Report report;
  private final NumberWriter numbers;
  private final TextWriter texts;
  private final Sketcher sketcher;

  JoinWriter(
      byte[] bytes,
      Arena arena,
      FrameOutput out,
      Pool pool,
      NumberWriter numbers,
      TextWriter texts,
      Sketcher sketcher,
      Report report) {
    this.bytes = bytes;
    this.arena = arena;
    this.out = out;
    this.pool = pool;
    this.report = report;
    this.numbers = numbers;
    this.texts = texts;
    this.sketcher = sketcher;
  }

  /** Writes the frame's own join, and returns the extents of its templates and its columns. */
  List<Extent> writeRecords(Table table) throws IOException {
    List<Extent> extents = new ArrayList<>();
    out.beginRecords(table.templates().count());
    write(
        table,
        TextWriter.ANYTHING,
        count -> {
          int values = count + (extents.isEmpty() ? 0 : extents.get(extents.size() - 1).values());
          extents.add(out.endExtent(pool.size(), values, sketcher.sketch()));
        });
    return extents;
  }

  /**
   * {@code allowed} holds the flags of the steps that {@link TextWriter} may try on the columns.
   */
  void write(Table table, int allowed) throws IOException {
    write(table, allowed, count -> {});
  }

  private void write(Table split, int allowed, IntConsumer afterEach) throws IOException {
    Table table = ConstantFolder.fold(bytes, split);
    List<Longs> columns = table.columns();
    int[] order = ColumnOrder.arrange(bytes, table, (allowed & TextWriter.SPLICES) != 0);

    out.writeCount(table.literals().count());

    out.writeCount(order.length);
    numbers.expectPeriod(0);
    report.enter();
    sketcher.enter();
    texts.write(table.literals(), TextWriter.DICTIONARIES);
    numbers.writeColumn(table.stepColumns());
    numbers.writeColumn(table.templates());
    sketcher.leave();
    report.leave();
    afterEach.accept(0);
    Lengths lengths = new Lengths(table, arena, out);
    for (int column : order) {
      lengths.note(column);
      numbers.expectPeriod(table.role(column).period());
      out.claims().column(columns.get(column).count());
      report.column(column);
      sketcher.beginColumn(columns.get(column));
      Role.Kind kind = table.role(column).kind();
      if (kind == Role.Kind.TEXT) {
        texts.write(columns.get(column), allowed);
      } else {
        texts.writeBinary(columns.get(column), kind, lengths.measureOf(column));
      }
      afterEach.accept(columns.get(column).count());
    }
  }
}
