package org.bitfold.internal.recognise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
  private static final int MAGIC_BYTES = 6;

  /** A matrix this narrow is a table, whose columns measure different things. */
  private static final int MAX_COLUMNS = 64;

  /** A last dimension of up to this size is taken for the channels of a pixel. */
  private static final int MAX_CHANNELS = 4;

  /** In Fortran order, a column becomes a region of its own if it has this many numbers. */
  private static final int LONG_COLUMN = 1024;

  private NpyHeader() {}

  static Finding read(Source in) throws CorruptDataException {
    in.skip(MAGIC_BYTES);
    int version = in.readByte();
    in.skip(1); // The minor version.
    String text = Fields.text(in, (int) Fields.little(in, version == 1 ? 2 : 4));
    PythonLiteral header = PythonLiteral.parse(text);
    List<Field> fields = NpyType.fields(header.get("descr"));
    PythonLiteral shape = header.get("shape");
    if (fields.isEmpty() || !shape.is(PythonLiteral.Kind.TUPLE)) {
      return Finding.none("a NumPy file holds no plain numbers");
    }
    List<Long> sizes = NpyType.sizes(shape);
    boolean byColumn = header.get("fortran_order").text().equals("True");
    if (byColumn) {
      Collections.reverse(sizes);
    }
    long start = in.streamOffset();
    Numbers series = new Numbers(fields, 1, 0);
    long length = NpyType.product(List.of(NpyType.product(sizes), (long) series.recordBytes()));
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
        .then(start + length, NpyHeader::readNext);
  }

  private static Finding readNext(Source in) throws CorruptDataException {
    // A block may end within the magic string, and running out of bytes waits for the next.
    in.atStreamOffset(in.streamOffset()).skip(MAGIC_BYTES);
    return FileStart.read(in);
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
}
