package org.bitfold.bwt;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;

/**
 * Shows the transform as the textbook does: the sorted rotations of the text and an end mark. The
 * mark occurs once and sorts first, so the rotations fall in the same order as the suffixes.
 */
final class RotationExplanation {
  private static final int MAX_BYTES = 64 << 10;
  private static final int MAX_ROWS = 64;
  private static final int MAX_WIDTH = 24;
  private static final int MAX_STEPS = 12;

  private final byte[] text;
  private final int length;

  /** Where each row starts in the text. The end mark stands at {@code length}. */
  private final int[] starts;

  /** The transform, without the end mark. */
  final byte[] column;

  private final int[] firstRows;
  private final String endMark;

  RotationExplanation(byte[] example) {
    text = example;
    length = Math.min(example.length, MAX_BYTES);
    if (length == 0) {
      throw new IllegalArgumentException("there is nothing to sort: the input is empty");
    }
    column = new byte[length];
    firstRows = new BurrowsWheeler().forward(text, 0, length, column, 0);
    starts = new int[length + 1];
    new SuffixSorter().sort(text, 0, length, starts);
    System.arraycopy(starts, 0, starts, 1, length);
    starts[0] = length;
    endMark = Show.oneCharacterEach(text, 0, length).contains("$") ? "\u00a7" : "$";
  }

  List<Section> sorting() {
    // The first rows of a long text start with white space. Those in the middle show words.
    int first = Math.max(0, (starts.length - MAX_ROWS) / 2);
    int end = Math.min(starts.length, first + MAX_ROWS);
    List<List<String>> rows = new ArrayList<>();
    for (int row = first; row < end; row++) {
      rows.add(Show.row(row, rotation(starts[row]), symbol(starts[row] + length)));
    }
    return List.of(
        new Section.Note(
            "Add an end mark, "
                + endMark
                + ", that sorts before every byte. Write down every rotation of the text, and sort"
                + " them. The transform is the last column. Each byte in it comes just before its"
                + " row's start, so bytes that precede the same words land together."
                + Show.ifCut(length, text.length)),
        new Section.Table(
            "Sorted rotations"
                + (rows.size() < starts.length
                    ? ": the middle " + rows.size() + " of " + starts.length
                    : ""),
            List.of("row", "rotation", "last"),
            rows),
        Show.facts(
            "The transform",
            "last column, without " + endMark,
            Show.bytes(column, 0, length),
            "row that ends in " + endMark,
            firstRows[0],
            "runs of equal bytes before",
            runs(text),
            "runs of equal bytes after",
            runs(column)));
  }

  List<Section> undoing() {
    int[] rowOf = new int[starts.length];
    for (int row = 0; row < starts.length; row++) {
      rowOf[starts[row]] = row;
    }
    List<List<String>> rows = new ArrayList<>();
    for (int at = 0; at < Math.min(length, MAX_STEPS); at++) {
      rows.add(Show.row(rowOf[at], symbol(at), rowOf[at + 1], Show.bytes(text, 0, at + 1)));
    }
    return List.of(
        new Section.Note(
            "The decoder sorts the last column, which gives it the first. It starts at the row that"
                + " ends in "
                + endMark
                + ", and outputs that row's first byte. If this is the k-th row that starts with"
                + " that byte, the next row is the k-th that ends with it."),
        Show.firstRowsOf(
            length,
            "Steps that undo it",
            List.of("row", "first", "next row", "text so far"),
            rows));
  }

  private String rotation(int start) {
    StringBuilder shown = new StringBuilder();
    int taken = 0;
    for (; taken < starts.length && shown.length() < MAX_WIDTH; taken++) {
      shown.append(symbol(start + taken));
    }
    return shown + (taken < starts.length ? "..." : "");
  }

  private String symbol(int index) {
    int at = index % starts.length;
    return at == length ? endMark : Example.symbol(text[at] & 0xFF);
  }

  private int runs(byte[] bytes) {
    int runs = 0;
    for (int at = 0; at < length; at = Runs.end(bytes, at, length)) {
      runs++;
    }
    return runs;
  }
}
