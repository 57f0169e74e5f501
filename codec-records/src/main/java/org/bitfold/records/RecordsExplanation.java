package org.bitfold.records;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.records.write.ColumnReport;
import org.bitfold.internal.records.write.ColumnReport.Column;
import org.bitfold.internal.records.write.Search;

/** Shows what each column of a text costs, so that a reader can see what makes a file large. */
final class RecordsExplanation {
  private static final int MAX_SHOWN = 60;
  private static final List<String> HEADER =
      List.of(
          "column", "example", "values", "found to be", "coded as", "bytes before", "bytes after");

  private RecordsExplanation() {}

  static List<Section> of(byte[] bytes, Search search) throws IOException {
    Sink payload = Sink.growing();
    ColumnReport report = ColumnReport.of(Source.of(bytes), search, payload);
    String total = number(bytes.length) + " bytes become " + number(payload.size()) + ".";
    List<Column> columns = new ArrayList<>(report.columns());
    if (columns.isEmpty()) {
      return List.of(
          new Section.Note(
              "No table, JSON or log was found, so the text is coded by LZ77 as it is. " + total));
    }
    columns.sort(Comparator.comparingLong(column -> -column.after));
    List<List<String>> rows = new ArrayList<>();
    long before = 0;
    long after = 0;
    for (Column column : columns.subList(0, Math.min(MAX_SHOWN, columns.size()))) {
      rows.add(row(column));
      before += column.before;
      after += column.after;
    }
    int others = columns.size() - rows.size();
    String rest = others == 0 ? "(the rest)" : "(" + number(others) + " more, and the rest)";
    rows.add(
        List.of(
            rest, "", "", "", "", number(bytes.length - before), number(payload.size() - after)));
    return List.of(
        new Section.Note("The text was read as " + report.look() + ". " + total),
        new Section.Table("Columns, the costliest first", HEADER, rows),
        new Section.Note(
            "The rest is headers, text that was not split, and the zeros of UTF-16. All columns"
                + " share one pool of text for LZ77, so each one's part of that is an estimate."));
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
