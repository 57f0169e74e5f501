package org.bitfold.internal.records.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;

/**
 * Turns a {@link Skeleton} into a {@link Table}: writes out its templates, and distributes its
 * values to their columns.
 *
 * <p>Records that were cut after a value, and always follow each other, become one record. So JSON
 * can be split a value at a time, and still gets one template for each object of a regular array.
 */
final class Tabulator {
  private static final int NONE = 0;
  private static final int SEVERAL = -1;

  // By step, for those that end a record.
  private final int[] successors = new int[Skeleton.STEP_ROOM];
  private final int[] predecessors = new int[Skeleton.STEP_ROOM];
  private final int[] templateNumbers = new int[Skeleton.STEP_ROOM];

  // By template.
  private final int[] lastSteps = new int[Skeleton.STEP_ROOM];
  private final int[] uses = new int[Skeleton.STEP_ROOM];
  private final int[] starts = new int[Skeleton.STEP_ROOM + 1];

  /** By column: at first its number of values, and then the cell for its next value. */
  private final int[] cursors = new int[Skeleton.MAX_COLUMNS + 1];

  private final Skeleton skeleton;
  private final Arena arena;
  private int templateCount;

  Tabulator(Skeleton skeleton, Arena arena) {
    this.skeleton = skeleton;
    this.arena = arena;
  }

  static long memory() {
    return Integer.BYTES * (6L * Skeleton.STEP_ROOM + Skeleton.MAX_COLUMNS);
  }

  Table tabulate(List<Role> roles) {
    findNeighbours();
    Longs templates = numberTemplates();
    for (int template = 0; template < templateCount; template++) {
      starts[template + 1] = starts[template] + length(lastSteps[template]);
    }
    Longs literals = arena.take(starts[templateCount]);
    Longs stepColumns = arena.take(literals.count());
    for (int template = 0; template < templateCount; template++) {
      writeOut(template, literals, stepColumns);
    }
    List<Longs> columns = takeColumns(stepColumns);
    deal(templates, literals, stepColumns);
    return new Table(literals, stepColumns, templates, columns, roles);
  }

  private void findNeighbours() {
    Arrays.fill(successors, 0, skeleton.stepCount, NONE);
    Arrays.fill(predecessors, 0, skeleton.stepCount, NONE);
    char[] records = skeleton.records;
    predecessors[records[0]] = SEVERAL;
    for (int i = 1; i < skeleton.recordCount; i++) {
      int before = records[i - 1];
      int after = records[i];
      if (successors[before] != after) {
        successors[before] = successors[before] == NONE ? after : SEVERAL;
      }
      if (predecessors[after] != before) {
        predecessors[after] = predecessors[after] == NONE ? before : SEVERAL;
      }
    }
    // From here on, a successor is a record that is merged into the one before it.
    for (int step = 1; step < skeleton.stepCount; step++) {
      int after = successors[step];
      if (after == SEVERAL || predecessors[after] != step || !skeleton.hasColumn(step)) {
        successors[step] = NONE;
      }
    }
  }

  private Longs numberTemplates() {
    Arrays.fill(templateNumbers, 0, skeleton.stepCount, -1);
    Longs templates = arena.take(skeleton.recordCount);
    int count = 0;
    templateCount = 0;
    boolean merged = false;
    for (int i = 0; i < skeleton.recordCount; i++) {
      int step = skeleton.records[i];
      if (!merged) {
        if (templateNumbers[step] < 0) {
          lastSteps[templateCount] = step;
          uses[templateCount] = 0;
          templateNumbers[step] = templateCount++;
        }
        uses[templateNumbers[step]]++;
        templates.set(count++, templateNumbers[step]);
      }
      merged = successors[step] != NONE;
    }
    return arena.trim(templates, count);
  }

  /** Counts the steps of a record and of those merged into it, and an ending if they lack one. */
  private int length(int first) {
    int length = 0;
    int last = first;
    for (int record = first; record != NONE; record = successors[record]) {
      length += depth(record);
      last = record;
    }
    return skeleton.columns[last] == Skeleton.NO_COLUMN ? length : length + 1;
  }

  private int depth(int last) {
    int depth = 0;
    for (int step = last; step != Skeleton.ROOT; step = skeleton.parents[step]) {
      depth++;
    }
    return depth;
  }

  private void writeOut(int template, Longs literals, Longs stepColumns) {
    literals.set(starts[template + 1] - 1, 0);
    stepColumns.set(starts[template + 1] - 1, 0);
    int end = starts[template];
    for (int record = lastSteps[template]; record != NONE; record = successors[record]) {
      end += depth(record);
      for (int step = record, at = end - 1; step != Skeleton.ROOT; step = skeleton.parents[step]) {
        literals.set(at, skeleton.literals[step]);
        stepColumns.set(at--, skeleton.columns[step] + 1L);
      }
    }
  }

  private List<Longs> takeColumns(Longs stepColumns) {
    int count = skeleton.columnCount();
    Arrays.fill(cursors, 0, count + 1, 0);
    for (int template = 0; template < templateCount; template++) {
      for (int step = starts[template]; step < starts[template + 1]; step++) {
        cursors[(int) stepColumns.get(step)] += uses[template];
      }
    }
    List<Longs> columns = new ArrayList<>(count);
    for (int column = 1; column <= count; column++) {
      Longs values = arena.take(cursors[column]);
      cursors[column] = values.from();
      columns.add(values);
    }
    return columns;
  }

  private void deal(Longs templates, Longs literals, Longs stepColumns) {
    long[] cells = templates.cells();
    int[] cursors = this.cursors;
    int value = skeleton.values.from();
    for (int record = 0, nextNew = 0; record < templates.count(); record++) {
      int template = (int) templates.get(record);
      if (template == nextNew) {
        placeLiterals(nextNew++, value, literals);
      }
      int end = stepColumns.from() + starts[template + 1] - 1;
      for (int step = stepColumns.from() + starts[template]; step < end; step++) {
        cells[cursors[(int) cells[step]]++] = cells[value++];
      }
    }
  }

  /**
   * Points a template's literals at their copies in the record that starts at {@code firstValue}.
   */
  private void placeLiterals(int template, int firstValue, Longs literals) {
    long[] cells = literals.cells();
    for (int step = starts[template], value = firstValue; step < starts[template + 1] - 1; step++) {
      long text = cells[value++];
      int before = Span.length(literals.get(step));
      int after = Span.length(literals.get(step + 1));
      literals.set(step, Span.between(Span.start(text) - before, Span.start(text)));
      literals.set(step + 1, Span.between(Span.end(text), Span.end(text) + after));
    }
  }
}
