package org.bitfold.conformance.twin.records;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** Made-up texts of the kinds that {@code records} and {@code columns} are for. */
enum RecordsTexts {
  CSV,
  JSON,
  SQL,
  LOG,
  UTF_16_LOW_FIRST,
  UTF_16_LOW_LAST_AND_CUT;

  private static final String[] NAMES = {"Ada", "Björn", "Chidi", "Дарья", "Emeka", "芳", "Gus"};
  private static final String[] PATHS = {"/", "/cart", "/search", "/img/logo.png", "/api/items"};

  byte[] generate(Random random, int rows) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < rows; row++) {
      text.append(line(random, row));
    }
    return switch (this) {
      case UTF_16_LOW_FIRST -> ("\uFEFF" + text).getBytes(UTF_16LE);
      case UTF_16_LOW_LAST_AND_CUT ->
          Arrays.copyOf(text.toString().getBytes(UTF_16BE), 2 * text.length() - 1);
      default -> text.toString().getBytes(UTF_8);
    };
  }

  private String line(Random random, int row) {
    int user = random.nextInt(1 + random.nextInt(NAMES.length));
    String name = NAMES[user];
    String path = PATHS[random.nextInt(PATHS.length)];
    int seconds = 7 * row + random.nextInt(7);
    String time =
        format("2024-03-09 %02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    double price = random.nextInt(-500, 20_000) / 100.0;
    return switch (this) {
      case JSON ->
          format(
              "{\"id\":%d,\"user\":{\"name\":\"%s\",\"url\":\"/users/%s\"},\"key\":\"%08x\"%s}\n",
              row, name, name, random.nextInt(), row % 5 == 0 ? ",\"tags\":[1,2]" : "");
      case SQL ->
          format(
              "INSERT INTO sales VALUES (%d,'%s',%s,'%s');\n",
              3 * row, name, random.nextInt(30) == 0 ? "NULL" : Double.toString(price), time);
      case LOG ->
          random.nextInt(6) == 0
              ? format("%s WARN pool-%d is slow: %d ms\n", time, user, random.nextInt(900))
              : format("%s INFO 10.0.%d.7 GET %s %d\n", time, user, path, 311 * path.length());
      default ->
          format(
              "%d,%s,%s,%d,%.2f,%.9f\r\n",
              1000 + row, time, name, 17 * user, price, (double) (float) price);
    };
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
