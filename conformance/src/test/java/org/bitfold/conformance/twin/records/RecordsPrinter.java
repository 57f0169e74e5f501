package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;
import static org.bitfold.conformance.twin.records.RecordsTerms.powerOfTen;
import static org.bitfold.conformance.twin.records.RecordsTerms.u8;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.bitfold.conformance.twin.Cursor;

/** The three ways to print a number. Each reads the settings that stand before its numbers. */
final class RecordsPrinter {
  private record Field(int offset, int width, long least, long radix) {}

  private RecordsPrinter() {}

  static LongFunction<String> decimal(Cursor in) {
    int s = u8(in, 0, 18, "a decimal's scale");
    int f = u8(in, 0, s, "a decimal's fraction digits");
    int g = u8(in, 0, 18, "a decimal's whole digits");
    char point = (char) in.u8();
    return number -> {
      rejectIf(number == Long.MIN_VALUE, "a decimal is -2^63");
      String whole = digits(Math.abs(number) / powerOfTen(s), g);
      String fraction = digits(Math.abs(number) % powerOfTen(s), s);
      while (fraction.length() > f && fraction.endsWith("0")) {
        fraction = fraction.substring(0, fraction.length() - 1);
      }
      return (number < 0 ? "-" : "") + whole + (fraction.isEmpty() ? "" : point + fraction);
    };
  }

  static LongFunction<String> hex(Cursor in) {
    int g = u8(in, 1, 16, "the number of hex digits");
    boolean upper = u8(in, 0, 1, "the case of hex digits") == 1;
    return number -> {
      String text = padded(Long.toHexString(number), g);
      return upper ? text.toUpperCase(Locale.ROOT) : text;
    };
  }

  static LongFunction<String> picture(RecordsFrame frame) {
    String picture = frame.fromPool(u8(frame.in, 1, 64, "a picture's length"));
    List<Field> fields = fields(frame.in, picture.length());
    return number -> {
      rejectIf(number < 0, "a picture's number is negative");
      StringBuilder text = new StringBuilder(picture);
      long rest = number;
      for (Field field : fields) {
        String digits = digits(field.least() + rest % field.radix(), field.width());
        text.replace(field.offset(), field.offset() + field.width(), digits);
        rest /= field.radix();
      }
      return text.toString();
    };
  }

  private static List<Field> fields(Cursor in, int length) {
    List<Field> fields = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int count = u8(in, 1, length, "the number of fields"); count > 0; count--) {
      int offset = in.u8();
      int width = u8(in, 1, 18, "a field's width");
      long least = in.varint();
      long radix = in.varint();
      rejectIf(offset + width > length, "a field passes its picture");
      rejectIf(!covered.get(offset, offset + width).isEmpty(), "fields overlap");
      rejectIf(radix < 1 || radix > powerOfTen(width) - least, "a radix is out of range");
      covered.set(offset, offset + width);
      fields.add(new Field(offset, width, least, radix));
    }
    return fields;
  }

  private static String digits(long value, int least) {
    return padded(value == 0 ? "" : Long.toString(value), least);
  }

  static String padded(String digits, int least) {
    return "0".repeat(Math.max(0, least - digits.length())) + digits;
  }
}
