package org.bitfold.conformance.made;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables, JSON and logs in the shapes that programs write them. */
public enum RecordFiles {
  CSV,
  SQL,
  JSON_LINES,
  JSON_ON_ONE_LINE,
  INDENTED_JSON,
  ARRAY_OF_NUMBERS,
  IDENTIFIERS_AS_KEYS,
  THOUSAND_COLUMNS,
  LOG,
  LOG_WITH_STACK_TRACES,
  LOG_WITH_JSON;

  private static final List<String> TOWNS =
      List.of("Port Ellen", "Oban", "Fort William", "Ayr", "St Andrews", "Wick", "New Lanark");

  /** Returns the header and the rows of a table of orders. */
  public static List<List<String>> orders(Random random, int rows) {
    LocalDateTime[] time = {LocalDateTime.of(2023, 12, 31, 20, 0, 1)};
    return IntStream.rangeClosed(0, rows)
        .mapToObj(
            row -> {
              if (row == 0) {
                return List.of("id", "time", "town", "zone", "items", "price", "weight", "token");
              }
              time[0] = time[0].plusSeconds(random.nextInt(40));
              int town = random.nextInt(TOWNS.size());
              int items = 1 + random.nextInt(12);
              return List.of(
                  "" + (5000 + row),
                  format("%tF %<tT", time[0]),
                  TOWNS.get(town),
                  "" + town * 13,
                  "" + items,
                  format("%.2f", items * 19.5 + random.nextInt(300) / 100.0),
                  random.nextInt(30) == 0
                      ? ""
                      : format("%.6f", (double) (random.nextInt(40_000) / 100f)),
                  format("%06x", random.nextInt(1 << 24)));
            })
        .toList();
  }

  public byte[] generate(Random random, int records) {
    return text(random, records).getBytes(UTF_8);
  }

  private String text(Random random, int records) {
    List<List<String>> orders = orders(random, records);
    IntFunction<String> object =
        row ->
            ("{\"id\":%s,\"time\":\"%s\",\"town\":\"%s\",\"zone\":%s,\"items\":%s,\"price\":%s,"
                    + "\"link\":\"/orders/%8$s/view\",\"token\":\"%8$s\"}")
                .formatted(orders.get(row + 1).toArray());
    IntFunction<String> head =
        row -> orders.get(row + 1).get(1) + " INFO [worker-" + random.nextInt(4) + "] ";
    double[] walk = new double[1000];
    return switch (this) {
      case CSV -> join(records + 1, "", row -> String.join(",", orders.get(row)) + "\n");
      case SQL ->
          "INSERT INTO `orders` VALUES "
              + join(
                  records,
                  ",",
                  row -> "(%s,'%s','%s',%s,%s,%s)".formatted(orders.get(row + 1).toArray()));
      case JSON_LINES -> join(records, "\n", object);
      case JSON_ON_ONE_LINE -> "{\"orders\":[" + join(records, ",", object) + "]}";
      case INDENTED_JSON ->
          ("[\n  " + join(records, ",\n  ", object) + "\n]\n")
              .replace("{", "{\n    ")
              .replace(",\"", ",\n    \"")
              .replace("\":", "\": ")
              .replace("}", "\n  }");
      case ARRAY_OF_NUMBERS ->
          "[" + join(10 * records, ", ", i -> format("%.3f", step(walk, 0, random))) + "]";
      case IDENTIFIERS_AS_KEYS ->
          "{"
              + join(
                  records,
                  ",",
                  row -> "\"" + new UUID(random.nextLong(), row) + "\":" + object.apply(row))
              + "}";
      case THOUSAND_COLUMNS ->
          join(
              records / 25 + 2,
              "\n",
              row -> join(1000, ",", i -> format("%.1f", 10 * i + step(walk, i, random))));
      case LOG -> join(records, "", row -> head.apply(row) + message(random, orders.get(row + 1)));
      case LOG_WITH_STACK_TRACES ->
          join(
              records,
              "",
              row ->
                  head.apply(row)
                      + message(random, orders.get(row + 1))
                      + (random.nextInt(25) == 0 ? trace(random.nextInt(6)) : ""));
      case LOG_WITH_JSON ->
          join(records, "", row -> head.apply(row) + "got " + object.apply(row) + "\n");
    };
  }

  private static double step(double[] walk, int index, Random random) {
    walk[index] += random.nextGaussian() / 4;
    return walk[index];
  }

  private static String message(Random random, List<String> order) {
    return random.nextInt(3) == 0
        ? "order " + order.get(0) + " costs " + order.get(5) + " for " + order.get(4) + " items\n"
        : format(
            "10.0.%d.%d:443 answered in %dms\n",
            random.nextInt(3), random.nextInt(9), random.nextInt(90));
  }

  private static String trace(int kind) {
    return "java.lang.IllegalStateException: closed\n"
        + join(
            20,
            "",
            depth ->
                format(
                    "\tat shop.Layer%c.call(Layer%<c.java:%d)\n",
                    'A' + depth, 17 * depth * (kind + 1)));
  }

  private static String join(int count, String between, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(between));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
