package org.bitfold.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.bitfold.records.RoundTrip.format;
import static org.bitfold.records.RoundTrip.joined;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The ways in which other programs write a table. */
enum Export {
  XML_ON_ONE_LINE,
  INDENTED_XML,
  XML_ATTRIBUTES,
  XML_CELLS_BY_PLACE,
  XML_CELLS_BY_NAME,
  SPREADSHEET_XML,
  FIXED_WIDTH,
  FIXED_WIDTH_WITHOUT_SPACES,
  STANZAS,
  JSON_IN_JSON,
  JSON_IN_JSON_IN_JSON,
  JSON_IN_CSV,
  LOG_IN_JSON,
  LOG_IN_CSV,
  LOG_WITH_RETURNS,
  METRICS,
  MATRIX,
  LISTS_IN_XML,
  SQLITE;

  byte[] write(List<List<String>> table, Random random, double oddShare) {
    return this == SQLITE
        ? MadeDatabase.of(table, random, oddShare)
        : text(table).getBytes(ISO_8859_1);
  }

  private String text(List<List<String>> table) {
    int[] widths = new int[table.get(0).size()];
    for (List<String> cells : table) {
      Arrays.setAll(widths, i -> Math.max(widths[i], cells.get(i).length()));
    }
    return joined(table.size(), row -> row(row, table.get(row), widths));
  }

  private String row(int row, List<String> cells, int[] widths) {
    int count = cells.size();
    String json =
        "{"
            + joined(count, i -> (i > 0 ? "," : "") + '"' + name(i) + "\":" + json(cells.get(i)))
            + "}";
    String log =
        "12:00:00 <main> the "
            + joined(count, i -> name(i) + " is " + cells.get(i) + ", ")
            + "said \"A/B\"";
    return switch (this) {
      case XML_ON_ONE_LINE -> "<row>" + each("<%1$s>%2$s</%1$s>", cells) + "</row>";
      case INDENTED_XML ->
          "  <row>\r\n" + each("    <%1$s>%2$s</%1$s>\r\n", cells) + "  </row>\r\n";
      case XML_ATTRIBUTES -> "<row" + each(" %s='%s'", cells) + "/>\n";
      case XML_CELLS_BY_PLACE -> "<tr>" + each("<td>%2$s</td>", cells) + "</tr>\n";
      case XML_CELLS_BY_NAME ->
          "<row>\n" + each("\t<field name=\"%s\">%s</field>\n", cells) + "</row>\n";
      case SPREADSHEET_XML ->
          "<row r=\""
              + row
              + "\">"
              + joined(
                  count, i -> format("<c r=\"%c%d\"><v>%s</v></c>", 'A' + i, row, cells.get(i)))
              + "</row>";
      case FIXED_WIDTH ->
          joined(count, i -> format("%-" + (widths[i] + 2) + "s", cells.get(i))) + "\n";
      case FIXED_WIDTH_WITHOUT_SPACES ->
          joined(count, i -> format("%" + Math.max(1, widths[i]) + "s", cells.get(i))) + "\n";
      case STANZAS -> "@" + String.join("\n", cells.subList(0, Math.min(count, 8))) + "\n";
      case JSON_IN_JSON -> wrapped(json);
      case JSON_IN_JSON_IN_JSON -> wrapped(wrapped(json));
      case JSON_IN_CSV -> "1,b,c,d,\"" + json.replace("\"", "\"\"") + "\"\r\n";
      case LOG_IN_JSON -> wrapped(log + "\n");
      case LOG_IN_CSV -> "a;b;c;d;\"" + log.replace("\"", "\"\"") + "\"\n";
      case LOG_WITH_RETURNS -> log + "\r";
      case METRICS -> each("# TYPE shop_%1$s gauge\nshop_%1$s{till=\"a b\"} %2$s\n", cells);
      case MATRIX -> String.join("\t", cells) + (row % 16 == 15 ? "\n" : "\t");
      case LISTS_IN_XML -> String.join(",", cells) + (row % 16 == 15 ? "</p>\n<p>" : " ");
      case SQLITE -> throw new IllegalStateException("a database is no text");
    };
  }

  private static String name(int column) {
    return "field_" + (char) ('a' + column);
  }

  private static String each(String pattern, List<String> cells) {
    return joined(cells.size(), i -> format(pattern, name(i), cells.get(i)));
  }

  private static String json(String cell) {
    return cell.matches("[-.\\d]+|\".*\"") ? cell : '"' + cell + '"';
  }

  /** Go escapes brackets, as here. Some others escape slashes. */
  private static String wrapped(String text) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("<", "\\u003c")
            .replace("/", "\\/");
    return "{\"log\":\"" + escaped + "\",\"stream\":\"stdout\"}\n";
  }
}
