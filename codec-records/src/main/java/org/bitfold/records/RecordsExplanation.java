package org.bitfold.records;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.split.ColumnNames;
import org.bitfold.internal.records.write.ColumnReport;
import org.bitfold.internal.records.write.ColumnReport.Column;
import org.bitfold.internal.records.write.Search;

/** Shows the columns and templates of a text, and what each column costs. */
final class RecordsExplanation {
  private static final int MAX_COLUMNS = 60;
  private static final int MAX_TEMPLATES = 10;
  private static final int MAX_TEMPLATE_LENGTH = 100;
  private static final int MADE_UP_ROWS = 200;
  private static final List<String> CITIES = List.of("Oslo", "Lima", "Cairo");
  private static final String POOL_NOTE =
      " LZ77 codes the text of all columns together, so each column's share is an estimate.";
  private static final List<String> HEADER =
      List.of(
          "column", "example", "values", "found to be", "coded as", "bytes before", "bytes after");

  private final int length;
  private final Dialect dialect;
  private final Search search;
  private final boolean plainText;
  private final Sink payload = Sink.growing();
  private final ColumnReport report;

  private RecordsExplanation(byte[] bytes, Dialect dialect, Search search, boolean plainText)
      throws IOException {
    length = bytes.length;
    this.dialect = dialect;
    this.search = search;
    this.plainText = plainText;
    report = ColumnReport.of(Source.of(bytes), dialect, search, plainText, payload);
  }

  /** Where the text holds no records, a learner still gets to see the steps, on a made-up table. */
  static List<Section> of(byte[] bytes, Dialect dialect, Search search, boolean plainText)
      throws IOException {
    RecordsExplanation explanation = new RecordsExplanation(bytes, dialect, search, plainText);
    return explanation.report.columns().isEmpty()
        ? explanation.withMadeUpTable()
        : explanation.columns();
  }

  private List<Section> withMadeUpTable() throws IOException {
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section.Note(
            "No table, JSON or log was found, so the whole text is "
                + (plainText ? "left uncompressed. " : "coded by LZ77. ")
                + total()));
    StringBuilder table = new StringBuilder("id,city,price\n");
    for (int row = 0; row < MADE_UP_ROWS; row++) {
      String city = CITIES.get(Integer.bitCount(row) % CITIES.size());
      table.append((1001 + row) + "," + city + "," + (10 + row * row % 37) + ".50\n");
    }
    String start = String.join(" and ", table.toString().lines().skip(1).limit(2).toList());
    sections.add(
        new Section.Note(
            "Here is a made-up table instead. It has the header id,city,price and "
                + MADE_UP_ROWS
                + " rows, which start with "
                + start
                + "."));
    sections.addAll(
        new RecordsExplanation(table.toString().getBytes(US_ASCII), dialect, search, plainText)
            .columns());
    return sections;
  }

  private String total() {
    return number(length)
        + (length == 1 ? " byte becomes " : " bytes become ")
        + number(payload.size())
        + ".";
  }

  private List<Section> columns() {
    List<Column> columns = new ArrayList<>(report.columns());
    columns.sort(Comparator.comparingLong(column -> -column.after));
    List<List<String>> rows = new ArrayList<>();
    long before = 0;
    long after = 0;
    for (Column column : columns.subList(0, Math.min(MAX_COLUMNS, columns.size()))) {
      rows.add(row(column));
      before += column.before;
      after += column.after;
    }
    int others = columns.size() - rows.size();
    String rest = others == 0 ? "(the rest)" : "(" + number(others) + " more, and the rest)";
    rows.add(
        List.of(rest, "", "", "", "", number(length - before), number(payload.size() - after)));
    return List.of(
        new Section.Note("The text was read as " + report.look() + ". " + total()),
        new Section.Table("Columns, the costliest first", HEADER, rows),
        new Section.Note(
            "The rest is headers, text that was not split, and the zeros of UTF-16."
                + (plainText ? "" : POOL_NOTE)),
        templates(report.templates()));
  }

  private static Section templates(Map<String, Long> uses) {
    List<List<String>> rows =
        uses.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(MAX_TEMPLATES)
            .map(
                entry ->
                    List.of(
                        number(entry.getValue()),
                        ColumnNames.shortened(entry.getKey(), MAX_TEMPLATE_LENGTH)))
            .toList();
    String title =
        uses.size() > rows.size()
            ? "The " + rows.size() + " commonest templates"
            : "Templates, the commonest first";
    return new Section.Table(
        title, List.of("records", "template, with {a column} for each value"), rows);
  }

  private static List<String> row(Column column) {
    return List.of(
        column.name,
        column.example,
        number(column.values),
        column.found,
        column.coding,
        number(column.before),
        number(column.after));
  }

  private static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
