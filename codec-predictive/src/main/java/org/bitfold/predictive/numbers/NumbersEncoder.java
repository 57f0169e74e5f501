package org.bitfold.predictive.numbers;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Field;
import org.bitfold.internal.recognise.Content.Numbers;
import org.bitfold.internal.recognise.Region;

/** Writes a block as plain bytes and tables in turn, and each table a field at a time. */
final class NumbersEncoder implements Encoder {
  /**
   * A flag in the byte that describes a field:
   *
   * <pre>
   * bits 7..4    3             2..0
   *      zero    big-endian    bytes in the field - 1
   * </pre>
   */
  static final int BIG_ENDIAN = 8;

  /** The bytes of short-lived objects that choosing one field's steps may allocate. */
  private static final long PLANNING_PER_FIELD = 8 << 10;

  private final int givenStride;
  private final ColumnWriter writer;
  private final FieldPlanner planner;
  private final Partners partners;
  private final Tables tables;

  NumbersEncoder(int givenStride, boolean strong) {
    this.givenStride = givenStride;
    Costs costs = new Costs();
    ScaleSearch scales = new ScaleSearch();
    writer = new ColumnWriter(costs);
    planner = new FieldPlanner(writer, costs, scales, strong);
    partners = new Partners(costs, scales);
    tables = new Tables(costs, scales);
  }

  static long memory(boolean strong, int stride, int blockSize) {
    int count = Math.min(Column.MAX_COUNT, blockSize);
    return Costs.MEMORY
        + (long) Double.BYTES * Costs.SAMPLE
        + ColumnWriter.memory(count)
        + FieldPlanner.memory(strong, count)
        + Partners.MEMORY
        + Tables.memory(stride)
        + PLANNING_PER_FIELD * stride;
  }

  @Override
  public void encode(Source block, Sink payload) throws IOException {
    int done = block.position();
    try {
      for (Region region : Tables.regions(block, givenStride)) {
        Optional<Tables.Table> table = tables.within(region, block);
        if (table.isPresent()) {
          done = write(table.get(), block, done, payload);
        }
      }
    } finally {
      writer.finish();
    }
    if (done < block.limit()) {
      writePlain(block.array(), done, block.limit(), payload);
    }
  }

  /** Writes the plain bytes before a table and then the table, and returns where that ends. */
  private int write(Tables.Table table, Source block, int done, Sink payload) throws IOException {
    int stride = new Numbers(table.fields(), 1, 0).recordBytes();
    int channels = table.neighbours().channels();
    int frames = table.records() / channels;
    int parts = (frames - 1) / (Column.MAX_COUNT / channels) + 1;
    int framesEach = (frames - 1) / parts + 1;
    int at = block.position() + table.offset();
    for (int frame = 0, plainStart = done; frame < frames; frame += framesEach, plainStart = at) {
      int records = Math.min(framesEach, frames - frame) * channels;
      writePlain(block.array(), plainStart, at, payload);
      payload.writeVarint(records);
      payload.writeVarint(table.fields().size());
      for (Field field : table.fields()) {
        payload.writeByte((field.bytes() - 1) | (field.bigEndian() ? BIG_ENDIAN : 0));
      }
      writeFields(table, block.array(), at, stride, records, payload);
      at += records * stride;
    }
    return at;
  }

  private void writeFields(
      Tables.Table table, byte[] bytes, int start, int stride, int records, Sink payload)
      throws IOException {
    for (int index = 0, at = start; index < table.fields().size(); index++) {
      Field field = table.fields().get(index);
      Column column = writer.startField(records, payload);
      column.load(bytes, at, stride, field);
      int back = partners.choose(bytes, at, stride, records, table.fields(), index);
      payload.writeVarint(back);
      if (back > 0) {
        Partners.add(column, bytes, at - back, stride, field, -1);
      }
      planner.write(column, field.bytes(), table.neighbours());
      at += field.bytes();
    }
  }

  private void writePlain(byte[] bytes, int from, int to, Sink payload) throws IOException {
    payload.writeVarint(to - from);
    writer.prefix().encode(bytes, from, to, payload);
  }
}
