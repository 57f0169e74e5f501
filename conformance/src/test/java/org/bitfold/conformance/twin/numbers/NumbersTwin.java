package org.bitfold.conformance.twin.numbers;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.PrefixTwin;

/** The {@code numbers} payload. Notes what it meets, so that tests can tell what they reached. */
public final class NumbersTwin {
  private record Field(int start, int size, boolean highestFirst) {
    long read(byte[] record, int distance) {
      long value = 0;
      for (int i = 0; i < size; i++) {
        value |= Byte.toUnsignedLong(record[start - distance + i]) << shift(i);
      }
      return value;
    }

    void write(byte[] record, long value) {
      for (int i = 0; i < size; i++) {
        record[start + i] = (byte) (value >> shift(i));
      }
    }

    private int shift(int i) {
      return 8 * (highestFirst ? size - 1 - i : i);
    }
  }

  private final Set<Step> stepsMet = EnumSet.noneOf(Step.class);
  private int partnersMet;

  Set<Step> stepsMet() {
    return stepsMet;
  }

  int partnersMet() {
    return partnersMet;
  }

  public byte[] decode(Cursor in, int n) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    while (out.size() < n) {
      out.writeBytes(PrefixTwin.decode(in, in.varint(0, n - out.size(), "a plain part's length")));
      if (out.size() < n) {
        for (byte[] record : table(in, n - out.size())) {
          out.writeBytes(record);
        }
      }
    }
    return out.toByteArray();
  }

  private byte[][] table(Cursor in, int left) {
    int r = in.varint(1, 1 << 17, "the number of records");
    List<Field> fields = new ArrayList<>();
    int recordSize = 0;
    for (int count = in.varint(1, left, "the number of fields"); count > 0; count--) {
      int form = in.u8();
      rejectIf(form > 15, "a form is over 15");
      int size = (form & 7) + 1;
      fields.add(new Field(recordSize, size, form >= 8));
      recordSize += size;
    }
    rejectIf((long) r * recordSize > left, "records pass the end");

    byte[][] records = new byte[r][recordSize];
    for (Field field : fields) {
      int d = in.varint(0, field.start(), "a partner's distance");
      rejectIf(d != 0 && d < field.size(), "a partner overlaps its field");
      partnersMet += d == 0 ? 0 : 1;
      long[] values = new ColumnTwin(in, r, stepsMet).column(r);
      for (int i = 0; i < r; i++) {
        field.write(records[i], values[i] + (d == 0 ? 0 : field.read(records[i], d)));
      }
    }
    return records;
  }
}
