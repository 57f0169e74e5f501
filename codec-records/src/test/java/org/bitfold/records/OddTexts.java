package org.bitfold.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.bitfold.records.RoundTrip.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;

/** Records of every syntax whose columns are regular, but for values that must not be tidied. */
final class OddTexts {
  static final int SYNTAXES = 5;

  private static final List<String> ODD =
      List.of(
          "",
          " ",
          "1.50",
          "+5",
          "007",
          "-0",
          "-0.0",
          "1e3",
          ".5",
          "5.",
          "-",
          ".",
          "-.5",
          "00",
          "0x1F",
          "9223372036854775807",
          "9223372036854775808",
          "-9223372036854775808",
          "18446744073709551616",
          "123456789012345678901234567890",
          "0.1234567890123456789",
          "999999999999999999.9",
          "8000000000000000",
          "\"",
          "\"\"",
          "'",
          "\\",
          "\\\"",
          "\"a\\u00e9\\n\"",
          "\u00ff\u00c0\u0080",
          "\0",
          "\r",
          "\n",
          ",",
          ":",
          "{",
          "}",
          "[",
          "]",
          "(",
          ")",
          "null",
          "NaN",
          "-Infinity",
          "4.9e-324",
          "1.7976931348623157E308",
          "1e999",
          "0.10000000000000001",
          "2.5e-5",
          "QQ=",
          "QR==",
          "QUJD\r\nREVG",
          "<",
          ">",
          "&lt;",
          "&#x1F600;",
          "&e;",
          "<![CDATA[a]]]]>",
          "<!-- <a> -->",
          "<![CDATA[",
          "</x>",
          "<?x ?>",
          "\\u003c",
          "\\/",
          "# ");

  private OddTexts() {}

  static byte[] generate(Random random, int syntax, int rows, double oddShare) {
    List<List<String>> table = table(random, rows, oddShare);
    return RoundTrip.joined(rows, row -> line(syntax, row, table.get(row))).getBytes(ISO_8859_1);
  }

  static List<List<String>> table(Random random, int rows, double oddShare) {
    List<IntFunction<String>> columns = new ArrayList<>();
    for (int i = 2 + random.nextInt(8); i > 0; i--) {
      columns.add(column(random));
    }
    List<List<String>> table = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      List<String> cells = new ArrayList<>();
      for (IntFunction<String> column : columns) {
        boolean odd = random.nextDouble() < oddShare;
        cells.add(odd ? ODD.get(random.nextInt(ODD.size())) : column.apply(row));
      }
      cells.add(row % 9 == 0 ? "\"none\"" : "\"/to/" + cells.get(0).replace("\"", "") + ".html\"");
      table.add(cells);
    }
    return table;
  }

  static String line(int syntax, int row, List<String> cells) {
    List<String> members = new ArrayList<>();
    for (String cell : cells) {
      members.add("\"" + (char) ('a' + members.size()) + "\":" + cell);
    }
    return switch (syntax) {
      case 0 -> String.join(",", cells) + "\n";
      case 1 -> String.join("\t", cells) + "\r\n";
      case 2 ->
          (row % 50 == 0 ? ";\nINSERT INTO t VALUES (" : ",(") + String.join(",", cells) + ")";
      case 3 -> "{" + String.join(",", members) + "}" + (row % 2 == 0 ? "\n" : ",");
      default -> "12:00:" + (10 + row % 50) + " saw " + String.join(" and ", cells) + "\n";
    };
  }

  private static IntFunction<String> column(Random random) {
    long base = random.nextLong() >> random.nextInt(64);
    long step = random.nextInt(3) == 0 ? 1000 : 1;
    int spread = 1 << random.nextInt(30);
    int digits = random.nextInt(13);
    IntFunction<Long> number =
        switch (random.nextInt(5)) {
          case 0 -> row -> base + step * row;
          case 1 -> row -> base + step * random.nextInt(spread);
          case 2 -> row -> base >> (row / 7 % 23);
          case 3 -> row -> random.nextInt(20) == 0 ? random.nextLong() : base;
          default -> row -> random.nextLong() >> (64 - 5 * digits);
        };
    return switch (random.nextInt(21)) {
      case 0 -> row -> format("%." + digits + "f", number.apply(row) / 1000.0);
      case 1 -> row -> format("%.6f", (double) (float) (number.apply(row) % 900_000 / 100.0));
      case 2 -> row -> Double.toString(number.apply(row) / 64.0);
      case 3 -> row -> format("%0" + (digits + 1) + "d", number.apply(row));
      case 4 -> row -> format(digits % 2 == 0 ? "%x" : "%016X", number.apply(row));
      case 5 ->
          row ->
              format(
                  "\"%02d.%02d.2024 %02d:%02d\"",
                  1 + row / 40 % 28, 1 + row / 900, row % 24, number.apply(row) & 31);
      case 6 ->
          row ->
              "\"" + "word".repeat((int) (number.apply(row) & 3)) + (char) ('a' + row % 5) + "\"";
      case 7 -> row -> "10.0." + (number.apply(row) & 255) + "." + row % 300 + ":80";
      case 8 -> row -> "\"" + number.apply(row) + " ms\"";
      case 9 -> row -> format("%.3f", number.apply(row) % 2000 / 1000.0).replace("0.", ".");
      case 10 ->
          row ->
              format("%,.2f", number.apply(row) % 9_000_000 / 100.0).replaceAll(".*,.*", "\"$0\"");
      case 11 ->
          row ->
              format("%,d", number.apply(row)).replace(",", digits % 2 == 0 ? "." : "\u00c2\u00a0");
      case 12 -> row -> Double.toString(number.apply(row) / 977.0);
      case 13 -> row -> format("%." + digits + "e", Double.longBitsToDouble(number.apply(row)));
      case 14 ->
          row ->
              new BigDecimal(number.apply(row) % 9000 / 70.0)
                  .round(new MathContext(7 + digits))
                  .toString();
      case 15 -> row -> Double.toString(Math.nextUp((double) (number.apply(row) % 9000 / 100f)));
      case 16 -> row -> Float.toString(number.apply(row) / 3f);
      case 17 -> row -> new UUID(number.apply(row), 31L * row).toString();
      case 18 ->
          row -> base64(new Random(number.apply(row)), 12 + digits + row % 2, digits % 2 == 0);
      case 19 -> row -> format(digits % 2 == 0 ? "%9d" : "%-9d", number.apply(row) % 100_000);
      default -> row -> Long.toString(number.apply(row));
    };
  }

  private static String base64(Random random, int length, boolean forUrls) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return (forUrls ? Base64.getUrlEncoder().withoutPadding() : Base64.getEncoder())
        .encodeToString(bytes);
  }
}
