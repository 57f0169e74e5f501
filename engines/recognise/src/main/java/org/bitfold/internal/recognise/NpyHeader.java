package org.bitfold.internal.recognise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Field;
import org.bitfold.internal.recognise.Content.Numbers;

/**
 * Reads the header of a NumPy file: a Python dictionary such as {@code {'descr': '<f4',
 * 'fortran_order': False, 'shape': (600, 700), }}.
 */
final class NpyHeader {
  private static final String SOURCE = "NumPy array";

  /** A byte order, a kind, a size, a unit of time perhaps, and the shape of a repeated field. */
  private static final Pattern TYPE =
      Pattern.compile(
          "'([<>|=])([a-zA-Z])(\\d{1,6})(?:\\[\\w{1,9}])?'(?:, ?\\(([\\d, ]{1,99})\\))?");

  private static final Pattern SHAPE = Pattern.compile("'shape': ?\\(([\\dL, ]{0,999})\\)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  /** A matrix this narrow is a table, whose columns measure different things. */
  private static final int MAX_COLUMNS = 64;

  /** A last dimension of up to this size is taken for the channels of a pixel. */
  private static final int MAX_CHANNELS = 4;

  /** In Fortran order, a column becomes a region of its own if it has this many numbers. */
  private static final int LONG_COLUMN = 1024;

  private NpyHeader() {}

  static Finding read(Source in) throws CorruptDataException {
    in.skip(6); // The magic string.
    int version = in.readByte();
    in.skip(1); // The minor version.
    String text = Fields.text(in, (int) Fields.little(in, version == 1 ? 2 : 4));
    List<Field> fields = fields(text);
    Matcher shape = SHAPE.matcher(text);
    if (fields.isEmpty() || !shape.find() || text.contains("'|O'")) {
      return Finding.none("a NumPy file holds no plain numbers");
    }
    List<Long> sizes = numbers(shape.group(1));
    boolean byColumn = text.contains("'fortran_order': True");
    if (byColumn) {
      Collections.reverse(sizes);
    }
    long start = in.streamOffset();
    Numbers series = new Numbers(fields, 1, 0);
    long length = times(product(sizes), series.recordBytes());
    int rank = sizes.size();
    if (byColumn && rank == 2 && sizes.get(0) <= MAX_COLUMNS && sizes.get(1) >= LONG_COLUMN) {
      List<Region> columns = new ArrayList<>();
      for (long i = 0; i < sizes.get(0); i++) {
        long each = length / sizes.get(0);
        columns.add(new Region(start + i * each, start + (i + 1) * each, series, SOURCE));
      }
      return Finding.of(columns);
    }
    Numbers content = rank < 2 || length == 0 ? series : arrange(fields, sizes);
    // One file may hold several arrays, each with a header.
    return Finding.of(new Region(start, start + length, content, SOURCE))
        .then(start + length, FileStart::read);
  }

  private static Numbers arrange(List<Field> fields, List<Long> sizes) {
    long last = sizes.get(sizes.size() - 1);
    if (sizes.size() == 2 && last * 1.0 * fields.size() <= MAX_COLUMNS) {
      List<Field> row = new ArrayList<>();
      for (int i = 0; i < last; i++) {
        row.addAll(fields);
      }
      return new Numbers(List.copyOf(row), 1, 0);
    }
    boolean pixels = sizes.size() > 2 && last <= MAX_CHANNELS;
    long width = pixels ? sizes.get(sizes.size() - 2) : last;
    return new Numbers(fields, pixels ? (int) last : 1, width > Layout.MAX_WIDTH ? 0 : (int) width);
  }

  /** Returns the fields of a record, or none if there are too many. */
  private static List<Field> fields(String text) {
    List<Field> fields = new ArrayList<>();
    for (Matcher type = TYPE.matcher(text); type.find(); ) {
      char kind = type.group(2).charAt(0);
      // The size of Unicode text counts characters of four bytes.
      int size = Integer.parseInt(type.group(3)) * (kind == 'U' ? 4 : 1);
      int bytes =
          switch (kind) {
            case 'U' -> 4;
            case 'c' -> size / 2;
            case 'S', 'V' -> 1;
            default -> size;
          };
      // Long doubles and other odd sizes are taken a byte at a time.
      bytes = bytes < 1 || bytes > Long.BYTES || size % bytes != 0 ? 1 : bytes;
      long count = times(size / bytes, type.group(4) == null ? 1 : product(numbers(type.group(4))));
      if (fields.size() + count > Numbers.MAX_FIELDS) {
        return List.of();
      }
      fields.addAll(Collections.nCopies((int) count, new Field(bytes, type.group(1).equals(">"))));
    }
    return List.copyOf(fields);
  }

  private static List<Long> numbers(String list) {
    List<Long> numbers = new ArrayList<>();
    for (Matcher number = NUMBER.matcher(list); number.find(); ) {
      numbers.add(Long.parseLong(number.group()));
    }
    return numbers;
  }

  private static long product(List<Long> sizes) {
    return sizes.stream().reduce(1L, NpyHeader::times);
  }

  private static long times(long a, long b) {
    return b != 0 && a > Region.ENDLESS / b ? Region.ENDLESS : a * b;
  }
}
