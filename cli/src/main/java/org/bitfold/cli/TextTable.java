package org.bitfold.cli;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lines up columns for a terminal: numbers to the right, words to the left. */
final class TextTable {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d,]*\\.?\\d*%?");

  private TextTable() {}

  static String render(List<String> header, List<List<String>> body) {
    List<List<String>> rows =
        Stream.concat(Stream.of(header), body.stream())
            .map(row -> row.stream().map(Terminal::escape).toList())
            .toList();
    int[] widths = new int[header.size()];
    boolean[] words = new boolean[header.size()];
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], rows.get(r).get(c).length());
        words[c] |= r > 0 && !NUMBER.matcher(rows.get(r).get(c)).matches();
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int c = 0; c < widths.length; c++) {
        String gap = " ".repeat(widths[c] - row.get(c).length());
        line.add(words[c] ? row.get(c) + gap : gap + row.get(c));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
