package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.ArrayList;
import java.util.List;

/** Join(c). Gives each text in pieces, so that its length can be checked before it is built. */
final class RecordsJoin {
  private final String[] literals;
  private final int[] columnOfStep;
  private final List<Integer> firstSteps = new ArrayList<>();
  private final int[] templates;
  private final String[][] columns;
  private final int[] taken;
  private int row;

  RecordsJoin(RecordsFrame frame, int c) {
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

    int[] counts = new int[k + 1];
    for (int template : templates) {
      for (int step = firstSteps.get(template); columnOfStep[step] != 0; step++) {
        frame.room.takeCells(1);
        counts[columnOfStep[step]]++;
      }
    }
    columns = new String[k + 1][];
    for (int column = 1; column <= k; column++) {
      columns[column] = frame.texts(counts[column]);
    }
    taken = new int[k + 1];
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
