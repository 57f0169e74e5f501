package org.bitfold.predictive.numbers;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Field;

/** Reads what a {@link NumbersEncoder} wrote. */
final class NumbersDecoder implements Decoder {
  /** A callback that receives each field before its steps are read. */
  interface Observer {
    void fieldFound(int offsetInBlock, int stride, Field field, int partnerBack);
  }

  private final ColumnReader reader;
  private final Observer observer;

  NumbersDecoder(Observer fields, ColumnReader.Observer steps) {
    observer = fields;
    reader = new ColumnReader(steps);
  }

  @Override
  public void decode(Source payload, Sink block) throws IOException {
    while (block.remaining() > 0) {
      int plain = payload.readVarint("the number of plain bytes", 0, block.remaining());
      reader
          .prefix()
          .decode(payload, block.reserve(plain), block.position(), block.position() + plain);
      block.advance(plain);
      if (block.remaining() > 0) {
        readTable(payload, block);
      }
    }
  }

  private void readTable(Source payload, Sink block) throws IOException {
    int records = payload.readVarint("the number of records", 1, Column.MAX_COUNT);
    Source forms =
        payload.readSlice(payload.readVarint("the number of fields", 1, block.remaining()));
    long stride = 0;
    for (Source each = forms.atStreamOffset(0); each.hasRemaining(); ) {
      stride += readField(each).bytes();
    }
    if (records * stride > block.remaining()) {
      throw new CorruptDataException(
          "records of "
              + records * stride
              + " bytes do not fit in the "
              + block.remaining()
              + " left");
    }
    int length = (int) (records * stride);
    byte[] bytes = block.reserve(length);
    for (int offset = 0; forms.hasRemaining(); ) {
      Field field = readField(forms);
      int back = payload.readVarint("the distance to a field's partner", 0, offset);
      if (back > 0 && back < field.bytes()) {
        throw new CorruptDataException("a field overlaps its partner, " + back + " bytes back");
      }
      observer.fieldFound(block.size() + offset, (int) stride, field, back);
      Column column = reader.readField(payload, records);
      int start = block.position() + offset;
      if (back > 0) {
        Partners.add(column, bytes, start - back, (int) stride, field, 1);
      }
      column.store(bytes, start, (int) stride, field);
      offset += field.bytes();
    }
    block.advance(length);
  }

  private static Field readField(Source forms) throws CorruptDataException {
    int form = forms.readByte();
    if (form >= 2 * NumbersEncoder.BIG_ENDIAN) {
      throw new CorruptDataException("a field's form is " + form + ", expected 0 to 15");
    }
    return new Field(form % NumbersEncoder.BIG_ENDIAN + 1, form >= NumbersEncoder.BIG_ENDIAN);
  }
}
