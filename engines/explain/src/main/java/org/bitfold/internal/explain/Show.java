package org.bitfold.internal.explain;

import static org.bitfold.codec.insight.Example.symbol;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bitfold.codec.insight.Section;

/** How explanations write bytes and numbers: the same in every locale. */
public final class Show {
  private Show() {}

  /** Returns a range of bytes, cut after 24. */
  public static String bytes(byte[] bytes, int from, int to) {
    return IntStream.range(from, Math.min(to, from + 24))
            .mapToObj(i -> symbol(bytes[i] & 0xFF))
            .collect(Collectors.joining())
        + (to - from > 24 ? "..." : "");
  }

  /**
   * Returns a range of bytes with one character for each: a dot stands for any that is not ASCII
   * text.
   */
  public static String oneCharacterEach(byte[] bytes, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> bytes[i] == '\\' ? "\\" : symbol(bytes[i] & 0xFF))
        .map(shown -> shown.length() == 1 ? shown : "\u00b7")
        .collect(Collectors.joining());
  }

  /** Returns a count and its noun, as in "1 byte" and "2 bytes". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a sentence, with a space before it, that says where an example was cut, if it was. */
  public static String ifCut(int explained, int length) {
    return explained < length ? " Only the first " + explained + " bytes are explained." : "";
  }

  /** Returns a table of at most {@code maxRows} rows, whose title says if more were left out. */
  public static Section.Table firstRows(
      String title, List<String> header, List<List<String>> rows, int maxRows) {
    return firstRowsOf(rows.size(), title, header, rows.subList(0, Math.min(maxRows, rows.size())));
  }

  /** Like {@link #firstRows}, for a caller that made only the first of {@code total} rows. */
  public static Section.Table firstRowsOf(
      long total, String title, List<String> header, List<List<String>> rows) {
    String cut = rows.size() < total ? ": the first " + rows.size() + " of " + total : "";
    return new Section.Table(title + cut, header, rows);
  }

  /** Returns a value of this many bits in binary, with its leading zeros. */
  public static String binary(int value, int bits) {
    return Integer.toBinaryString(value | (1 << bits)).substring(1);
  }

  /** Returns a code whose first bit is its lowest, in the order in which the bits are written. */
  public static String firstBitLeft(int code, int bits) {
    return new StringBuilder(binary(code, bits)).reverse().toString();
  }

  public static String decimal(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }

  /** Returns the share of bits saved against eight a symbol. */
  public static String saving(double bits, long symbols) {
    return decimal(symbols == 0 ? 0 : 100 * (1 - bits / (8.0 * symbols)), 2) + "%";
  }

  /**
   * Returns which columns hold only numbers, and so align to the right. A code of bits is a word.
   */
  public static boolean[] numericColumns(Section.Table table) {
    Pattern number = Pattern.compile("-?(\\d+(,\\d{3})*)?\\.?\\d*%?");
    boolean[] numeric = new boolean[table.header().size()];
    for (int c = 0; c < numeric.length; c++) {
      int column = c;
      numeric[c] =
          !table.header().get(c).matches("code|code (at|after) .*|hex")
              && table.rows().stream().allMatch(row -> number.matcher(row.get(column)).matches());
    }
    return numeric;
  }

  public static List<String> row(Object... cells) {
    return Arrays.stream(cells).map(String::valueOf).toList();
  }

  /** Returns a table of names and values, given in turn. */
  public static Section.Table facts(String title, Object... namesAndValues) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      rows.add(row(namesAndValues[i], namesAndValues[i + 1]));
    }
    return new Section.Table(title, List.of("measure", "value"), rows);
  }
}
