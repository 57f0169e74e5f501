package org.bitfold.conformance.twin.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.ArrayList;
import java.util.List;

/** Join(c). Gives each text in pieces, so that its length can be checked before it is built. */
final class RecordsJoin {
  private final RecordsFrame frame;
  private final String[] literals;
  private final int[] columnOfStep;
  private final List<Integer> firstSteps = new ArrayList<>();
  private final int[] templates;
  private final String[][] columns;
  private final int[] counts;
  private final int[] taken;
  private int row;

  /** Reads the fields up to the templates. */
  RecordsJoin(RecordsFrame frame, int c) {
    this.frame = frame;
    int s = frame.in.varint(1, Integer.MAX_VALUE, "the number of steps");
    int k = frame.in.varint(0, s, "the number of columns");
    frame.room.takeCells(3L * s + k);
    literals = frame.texts(s);
    columnOfStep = frame.numbers(s, k, "a step's column");
    rejectIf(columnOfStep[s - 1] != 0, "the last step ends no template");
    for (int step = 0; step < s; step++) {
      if (step == 0 || columnOfStep[step - 1] == 0) {
        firstSteps.add(step);
      }
    }
    templates = frame.numbers(c, firstSteps.size() - 1, "a template");

    counts = new int[k + 1];
    for (int template : templates) {
      for (int step = firstSteps.get(template); columnOfStep[step] != 0; step++) {
        frame.room.takeCells(1);
        counts[columnOfStep[step]]++;
      }
    }
    columns = new String[k + 1][0];
    taken = new int[k + 1];
  }

  int columnCount() {
    return columns.length - 1;
  }

  void readColumns(int first, int last) {
    for (int column = first; column <= last; column++) {
      columns[column] = frame.texts(counts[column]);
    }
  }

  List<String> column(int number) {
    return List.of(columns[number]);
  }

  /** All texts together, which may have at most l bytes. */
  byte[] concatenated(int l) {
    StringBuilder out = new StringBuilder();
    while (row < templates.length) {
      for (String piece : piecesOfNextText()) {
        rejectIf(piece.length() > l - out.length(), "the records pass their frame");
        out.append(piece);
      }
    }
    return out.toString().getBytes(ISO_8859_1);
  }

  List<String> piecesOfNextText() {
    List<String> pieces = new ArrayList<>();
    for (int step = firstSteps.get(templates[row++]); ; step++) {
      pieces.add(literals[step]);
      int column = columnOfStep[step];
      if (column == 0) {
        return pieces;
      }
      pieces.add(columns[column][taken[column]++]);
    }
  }
}
