package org.bitfold.cli.print;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.bitfold.analysis.TextReport;

/** Prints objects as CSV, one a row. The fields of a nested object become columns too. */
public final class Csv {
  private Csv() {}

  public static void print(List<Json> objects) throws IOException {
    List<Map<String, Object>> rows = objects.stream().map(Csv::flatten).toList();
    List<String> columns = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv =
        new CSVPrinter(text, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
      csv.printRecord(columns);
      for (Map<String, Object> row : rows) {
        csv.printRecord(
            columns.stream().map(column -> cell(row.getOrDefault(column, ""))).toList());
      }
    }
    Terminal.print(text.toString());
  }

  private static Map<String, Object> flatten(Json object) {
    Map<String, Object> flat = new LinkedHashMap<>();
    object.fields.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> nested) {
            nested.forEach((inner, number) -> flat.put(inner.toString(), number));
          } else {
            flat.put(key, value);
          }
        });
    return flat;
  }

  /** A spreadsheet would run text that starts like a formula, unless an apostrophe comes first. */
  private static String cell(Object value) {
    if (value instanceof String text) {
      return (text.matches("(?s)\\s*[-=+@].*") ? "'" : "") + TextReport.escape(text);
    }
    return value instanceof Double number ? Sizes.decimal(number, 6) : value.toString();
  }
}
