package org.bitfold.conformance.twin.records;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Base64;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import org.bitfold.conformance.twin.Content;

/** Made-up texts for what {@code columns} adds to {@code records}. */
enum ColumnsTexts {
  XML,
  NESTED_JSON,
  FIXED_WIDTH,
  DOUBLES,
  BASE64,
  /** Has bulky columns of words, and columns that follow from earlier ones. */
  WIDE_TABLE;

  private static final String[] TOWNS = {"Oban", "Ayr", "Fort William", "Wick", "Portree"};

  byte[] generate(Random random, int rows) {
    StringBuilder text = new StringBuilder(this == XML ? "<?xml version=\"1.0\"?>\n<all>\n" : "");
    for (int row = 0; row < rows; row++) {
      text.append(line(random, row)).append('\n');
    }
    return text.append(this == XML ? "</all>\n" : "").toString().getBytes(US_ASCII);
  }

  private String line(Random random, int row) {
    String town = TOWNS[random.nextInt(TOWNS.length)];
    int amount = random.nextInt(1 << random.nextInt(1, 20));
    return switch (this) {
      case XML ->
          String.format(
              Locale.ROOT,
              "  <order id=\"%d\">\n    <town>%s</town>\n    <sum>%d</sum>%s\n  </order>",
              row,
              town,
              amount,
              row % 4 == 0 ? "<paid/>" : "");
      case NESTED_JSON ->
          String.format(
              Locale.ROOT,
              "{\"id\":%d,\"to\":{\"town\":\"%s\",\"at\":[%d,%d]},\"items\":%s}",
              row,
              town,
              amount,
              random.nextInt(90),
              items(random));
      case FIXED_WIDTH ->
          String.format(Locale.ROOT, "%6d %-14s %9d %10.2f", row, town, amount, amount / 7.0);
      case DOUBLES ->
          String.format(
              Locale.ROOT,
              "%d,%s,%s,%.6e",
              row,
              seventeenDigits(random.nextDouble()),
              seventeenDigits((float) (amount / 100.0)),
              Math.scalb(random.nextDouble(), random.nextInt(-60, 60)));
      case BASE64 ->
          row
              + ","
              + Base64.getEncoder().encodeToString(noise(random, random.nextInt(30, 60)))
              + ","
              + Base64.getUrlEncoder().withoutPadding().encodeToString(noise(random, 32));
      case WIDE_TABLE -> wideRow(random, row);
    };
  }

  private static String items(Random random) {
    StringJoiner items = new StringJoiner(",", "[", "]");
    for (int count = random.nextInt(4); count > 0; count--) {
      items.add("{\"sku\":\"A-" + random.nextInt(500) + "\",\"n\":" + random.nextInt(9) + "}");
    }
    return items.toString();
  }

  private static String wideRow(Random random, int row) {
    int key = random.nextInt(200);
    long serial = random.nextLong(1L << 40);
    String name = word(random, 12);
    StringJoiner cells = new StringJoiner(",").add(row + "," + key + "," + serial + "," + name);
    for (int i = 0; i < 3; i++) {
      cells.add(word(random, 40)).add(Long.toString(random.nextLong(1L << 50)));
    }
    cells.add(Integer.toString(key * key % 1009)).add(Long.toString(serial + random.nextInt(3)));
    return cells.add("/users/" + name + "/home").toString();
  }

  private static String word(Random random, int mostLetters) {
    StringBuilder word = new StringBuilder();
    random.ints(random.nextInt(6, mostLetters), 'g', 'z').forEach(word::appendCodePoint);
    return word.toString();
  }

  private static String seventeenDigits(double value) {
    return new BigDecimal(value).round(new MathContext(17)).stripTrailingZeros().toPlainString();
  }

  private static byte[] noise(Random random, int length) {
    return Content.NOISE.generate(random, length);
  }
}
