package org.bitfold.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;

/**
 * Writes a table that is never cut off. Where room is short, its text wraps. On a phone, a table
 * that would still be too wide shows each row as a card, with the columns' names beside the values.
 */
final class HtmlTable {
  private static final int ROWS_IN_VIEW = 32;

  // A table with more than these takes the page's whole width, and not one of its two columns.
  private static final int COLUMNS_IN_HALF_A_PAGE = 5;
  private static final int CHARACTERS_IN_HALF_A_PAGE = 50;
  private static final int COLUMN_GAP = 2;

  /** What fits across a screen of 375 pixels, in characters of the small font. */
  private static final int CHARACTERS_ON_A_PHONE = 44;

  private static final double PADDING_IN_CHARACTERS = 1.2;
  private static final double HEADER_FONT_SCALE = 0.75;

  /** Columns of these names are read downwards, character by character. */
  private static final Set<String> ALIGNED_TEXT = Set.of("rotation", "hex", "text");

  /** A word up to this long is never broken. A longer one, such as a fraction, may be. */
  private static final int UNBROKEN_WORD = 12;

  private final Section.Table table;
  private final boolean[] numeric;

  private HtmlTable(Section.Table table) {
    this.table = table;
    numeric = Show.numericColumns(table);
  }

  static String of(Section.Table table) {
    return new HtmlTable(table).figure();
  }

  private String figure() {
    boolean scrolls = table.rows().size() > ROWS_IN_VIEW;
    StringBuilder html = new StringBuilder(isWide() ? "<figure class='wide'>" : "<figure>");
    html.append("<figcaption>" + Svg.escape(table.title()));
    html.append(scrolls ? " (scroll for more)" : "");
    html.append(
        scrolls ? "</figcaption><div class='scroll long'>" : "</figcaption><div class='scroll'>");
    boolean cards = leastWidth() > CHARACTERS_ON_A_PHONE;
    html.append(cards ? "<table class='cards'>\n" : "<table>\n");
    html.append(row("th", table.header(), false));
    table.rows().forEach(cells -> html.append(row("td", cells, cards)));
    return html + "</table></div></figure>\n";
  }

  private String row(String tag, List<String> cells, boolean named) {
    StringBuilder html = new StringBuilder("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String style = style(cell, column);
      html.append("<" + tag + (style.isEmpty() ? "" : " class='" + style + "'"));
      html.append(named ? " data-name='" + Svg.escape(table.header().get(column)) + "'" : "");
      html.append(">" + Svg.escape(cell) + "</" + tag + ">");
    }
    return html + "</tr>\n";
  }

  private String style(String cell, int column) {
    String alignment =
        numeric[column]
            ? "number"
            : ALIGNED_TEXT.contains(table.header().get(column)) ? "mono" : "";
    return (alignment + (longestWord(cell) > UNBROKEN_WORD ? " breaks" : "")).strip();
  }

  private boolean isWide() {
    return table.header().size() > COLUMNS_IN_HALF_A_PAGE
        || IntStream.range(0, table.header().size()).map(this::fullWidth).sum()
            > CHARACTERS_IN_HALF_A_PAGE;
  }

  /** Returns the characters that a column takes if none of its cells wraps. */
  private int fullWidth(int column) {
    return COLUMN_GAP
        + table.rows().stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
  }

  /** Estimates the width, in characters, below which the table stops being readable. */
  private double leastWidth() {
    return IntStream.range(0, table.header().size()).mapToDouble(this::leastWidth).sum();
  }

  private double leastWidth(int column) {
    int cells = table.rows().stream().mapToInt(row -> longestWord(row.get(column))).max().orElse(0);
    double header = HEADER_FONT_SCALE * longestWord(table.header().get(column));
    return PADDING_IN_CHARACTERS + Math.min(2 * UNBROKEN_WORD, Math.max(cells, header));
  }

  private static int longestWord(String cell) {
    return Arrays.stream(cell.split(" ", -1)).mapToInt(String::length).max().orElse(0);
  }
}
