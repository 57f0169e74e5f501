package org.bitfold.conformance.twin.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.LongFunction;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;

/** The contents of one list of texts. */
final class RecordsTextList {
  private final RecordsFrame frame;
  private final Cursor in;
  private final int c;
  private final String[] x;

  RecordsTextList(RecordsFrame frame, int c) {
    this.frame = frame;
    this.c = c;
    in = frame.in;
    x = new String[c];
  }

  String[] read(int tag) {
    switch (tag) {
      case 64 -> Arrays.fill(x, frame.pooledText());
      case 65 -> terminated();
      case 66 -> sized();
      case 67 -> dictionary();
      case 68 -> patch();
      case 69 -> wrap();
      case 70 -> print(RecordsPrinter.decimal(in));
      case 71 -> print(RecordsPrinter.hex(in));
      case 72 -> print(RecordsPrinter.picture(frame));
      case 73 -> splice();
      case 74 -> join();
      case 75 -> grouped();
      case 76 -> notated();
      case 77 -> padded();
      case 78 -> base64();
      case 79 -> binary();
      default -> throw new InvalidDataException("no list of texts has tag " + tag);
    }
    return x;
  }

  /** Makes a new text, which takes room. */
  private String build(List<String> pieces) {
    frame.room.takeText(pieces.stream().mapToLong(String::length).sum());
    return String.join("", pieces);
  }

  private void grouped() {
    int q = RecordsTerms.u8(in, 0, 2, "the manner of quoting");
    String separator = new String(in.bytes(RecordsTerms.u8(in, 0, 3, "a length")), ISO_8859_1);
    String[] y = frame.texts(c);
    for (int i = 0; i < c; i++) {
      rejectIf(y[i].length() > 24, "a text is too long to be grouped");
      int first = y[i].startsWith("-") ? 1 : 0;
      int end = first + y[i].substring(first).split("[^0-9]", -1)[0].length();
      StringBuilder text = new StringBuilder(y[i]);
      for (int at = end - 3; at > first; at -= 3) {
        text.insert(at, separator);
      }
      String quote = q == 2 || (q == 1 && text.indexOf(",") >= 0) ? "\"" : "";
      x[i] = build(List.of(quote, text.toString(), quote));
    }
  }

  private void terminated() {
    int terminator = in.u8();
    Arrays.setAll(x, i -> frame.fromPoolUpTo(terminator));
  }

  private void sized() {
    int[] sizes = frame.numbers(c, Integer.MAX_VALUE, "a size");
    Arrays.setAll(x, i -> frame.fromPool(sizes[i]));
  }

  private void dictionary() {
    int k = in.varint(1, c, "the number of entries");
    frame.room.takeCells(k);
    boolean entriesFirst = frame.dialect == RecordsDialect.COLUMNS;
    String[] early = frame.texts(entriesFirst ? k : 0);
    int[] indexes = frame.numbers(c, k - 1, "an index");
    String[] entries = entriesFirst ? early : frame.texts(k);
    Arrays.setAll(x, i -> entries[indexes[i]]);
  }

  private void patch() {
    int k = in.varint(1, c, "the number of exceptions");
    frame.room.takeCells(2L * k);
    int[] runs = frame.numbers(k, c, "a run");
    String[] exceptions = frame.texts(k);
    System.arraycopy(frame.texts(c), 0, x, 0, c);
    int row = 0;
    for (int j = 0; j < k; j++) {
      row += runs[j];
      rejectIf(row >= c, "a patch passes its count");
      x[row++] = exceptions[j];
    }
  }

  private void wrap() {
    String before = frame.pooledText();
    String after = frame.pooledText();
    String[] y = frame.texts(c);
    Arrays.setAll(x, i -> build(List.of(before, y[i], after)));
  }

  private void print(LongFunction<String> printer) {
    long[] numbers = frame.numbers(c);
    Arrays.setAll(x, i -> build(List.of(printer.apply(numbers[i]))));
  }

  private void splice() {
    frame.room.takeCells(2L * c);
    String[] z = frame.referenceToTexts();
    int[] modes = frame.numbers(c, 2, "a splice's mode");
    String[] endings = frame.texts(c);
    String[] y = frame.texts(c);
    Arrays.setAll(x, i -> build(List.of(y[i], insert(z, i, modes[i]), endings[i])));
  }

  private static String insert(String[] z, int row, int mode) {
    if (mode == 0) {
      return "";
    }
    rejectIf(row >= z.length, "a splice's row does not exist");
    if (mode == 1) {
      return z[row];
    }
    rejectIf(z[row].length() < 2, "a splice's text has no two bytes to drop");
    return z[row].substring(1, z[row].length() - 1);
  }

  private void join() {
    RecordsJoin join = new RecordsJoin(frame, c);
    join.readColumns(1, join.columnCount());
    Arrays.setAll(x, i -> build(join.piecesOfNextText()));
  }

  private void notated() {
    ColumnsNotation notation = new ColumnsNotation(in);
    frame.met.add("rounding " + notation.rounding);
    print(notation::print);
  }

  private void padded() {
    int width = in.u8();
    boolean after = RecordsTerms.u8(in, 0, 1, "the side of the spaces") == 1;
    String[] y = frame.texts(c);
    for (int i = 0; i < c; i++) {
      String spaces = " ".repeat(Math.max(0, width - y[i].length()));
      x[i] = build(after ? List.of(y[i], spaces) : List.of(spaces, y[i]));
    }
  }

  private void base64() {
    boolean url = RecordsTerms.u8(in, 0, 1, "URL") == 1;
    boolean padding = RecordsTerms.u8(in, 0, 1, "padding") == 1;
    sized();
    for (int i = 0; i < c; i++) {
      String text = Base64.getEncoder().encodeToString(x[i].getBytes(ISO_8859_1));
      text = url ? text.replace('+', '-').replace('/', '_') : text;
      x[i] = build(List.of(padding ? text : text.replace("=", "")));
    }
  }

  private void binary() {
    ColumnsBinary binary = ColumnsBinary.read(in);
    frame.met.add("manner " + binary.manner());
    print(binary::print);
  }
}
