package org.bitfold.internal.records.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.internal.records.format.Longs;
import org.jspecify.annotations.Nullable;

/**
 * Records as templates and columns. A template is a run of steps. Each step is a literal and then
 * the next value of a column; a step without a column ends the template.
 */
final class Join {
  /** How many literals and values are collected before they are copied out. */
  static final int PIECES = 512;

  private static final long FIRST_STEP_MASK = 0xFFFFFFFFL;
  private static final int USES_SHIFT = 32;
  private static final int RECORDS_AT_ONCE = 128;

  private final Longs literals;

  /** By step: the column, counted from 1, or 0 for none. */
  private final Longs columns;

  /** By record: at first its template, and then that template's first step. */
  private final Longs records;

  /** By column: at first its number of values, and then the cell of its next value. */
  private final Longs cursors;

  /**
   * By template, once the values are counted:
   *
   * <pre>
   *  63                 32 31         0
   * | records that use it | first step |
   * </pre>
   */
  private Longs templates;

  // The record, and the cell of the step, at which the next call of gather resumes.
  private int record;
  private int step;

  Join(Longs literals, Longs columns, Longs records, Longs cursors) {
    this.literals = literals;
    this.columns = columns;
    this.records = records;
    this.cursors = cursors;
    templates = cursors.first(0);
  }

  Longs cursors() {
    return cursors;
  }

  /** Returns the templates that are in use. The values must have been counted. */
  Templates templates() {
    List<Templates.Use> used = new ArrayList<>();
    for (int i = 0; i < templates.count(); i++) {
      int first = (int) templates.get(i);
      long uses = templates.get(i) >>> USES_SHIFT;
      if (uses > 0) {
        used.add(
            new Templates.Use(
                first,
                uses > 1 || records.get(0) != first,
                uses > 1 || records.get(records.count() - 1) != first));
      }
    }
    return new Templates(literals, columns, cursors.count(), used);
  }

  /** Returns the records as a shape, if they have one. The columns must have been read. */
  @Nullable Shape asShape() {
    List<Longs> values = new ArrayList<>();
    for (int step = 0; step < cursors.count() && columns.get(step) == step + 1; step++) {
      values.add(new Longs(records.cells(), (int) cursors.get(step), records.count()));
    }
    return !values.isEmpty() && values.size() == literals.count() - 1
        ? new Shape(literals, values)
        : null;
  }

  /** Returns each template's first step. */
  private Longs findTemplates(Longs room) throws CorruptDataException {
    int count = 0;
    int first = 0;
    for (int step = 0; step < columns.count(); step++) {
      if (Frame.index(columns.get(step), cursors.count() + 1, "a step's column") == 0) {
        room.set(count++, first);
        first = step + 1;
      }
    }
    if (first != columns.count()) {
      throw new CorruptDataException("the last template has no end");
    }
    return room.first(count);
  }

  /** Finds how many values each column has. It needs a spare cell for each step. */
  void countValues(Longs spare) throws CorruptDataException {

    templates = findTemplates(spare);
    for (int done = 0; done < records.count(); done += RECORDS_AT_ONCE) {
      countUses(records.slice(done, Math.min(RECORDS_AT_ONCE, records.count() - done)));
    }
    cursors.fill(0);
    for (int template = 0; template < templates.count(); template++) {
      long uses = templates.get(template) >>> USES_SHIFT;
      for (int step = (int) templates.get(template); columns.get(step) != 0; step++) {
        int column = (int) columns.get(step) - 1;
        cursors.set(column, cursors.get(column) + uses);
      }
    }
  }

  /** Where templates alternate, a branch for each run of one would often be mispredicted. */
  private void countUses(Longs some) throws CorruptDataException {
    int end = some.from() + some.count();
    if (Arrays.equals(some.cells(), some.from(), end - 1, some.cells(), some.from() + 1, end)) {
      some.fill(use(some.get(0), some.count()));
    } else {
      for (int i = 0; i < some.count(); i++) {
        some.set(i, use(some.get(i), 1));
      }
    }
  }

  /** Counts uses of a template, and returns its first step. */
  private long use(long template, long times) throws CorruptDataException {
    long cell = templates.get(Frame.index(template, templates.count(), "a record's template"));
    templates.set((int) template, cell + (times << USES_SHIFT));
    return cell & FIRST_STEP_MASK;
  }

  /** Prints all records one after another, and returns where they end. */
  int printAll(byte[] heap, byte[] target, int from, int end, long[] pieces)
      throws CorruptDataException {
    int at = from;
    step = literals.from() + (int) records.get(0);
    while (record < records.count()) {
      at = Heap.copyAll(heap, pieces, gather(pieces), target, at, end);
    }
    return at;
  }

  /**
   * Collects the next literals and values in {@code pieces}, and returns how many. Collecting and
   * copying in separate loops is faster, because neither then waits for the other. A cursor cannot
   * leave its column, because {@link #countValues} sized the column from these same templates.
   */
  private int gather(long[] pieces) {
    long[] cells = records.cells();
    int toColumn = columns.from() - literals.from();
    int beforeCursors = cursors.from() - 1;
    int step = this.step;
    int count = 0;
    // A step adds up to two pieces.
    while (count < pieces.length - 1) {
      pieces[count++] = cells[step];
      int column = (int) cells[toColumn + step++];
      if (column != 0) {
        pieces[count++] = cells[(int) cells[beforeCursors + column]++];
      } else if (++record < records.count()) {
        step = literals.from() + (int) records.get(record);
      } else {
        break;
      }
    }
    this.step = step;
    return count;
  }

  /** Replaces each record by its text. */
  void printEach(Heap heap) throws CorruptDataException {
    for (int i = 0; i < records.count(); i++) {
      records.set(i, heap.builtUntil(print((int) records.get(i), heap)));
    }
  }

  private int print(int firstStep, Heap heap) throws CorruptDataException {
    long[] cells = records.cells();
    byte[] bytes = heap.bytes();
    int at = heap.top();
    for (int next = firstStep; ; next++) {
      at = Heap.copy(bytes, literals.get(next), bytes, at, heap.buildLimit());
      int column = (int) columns.get(next);
      if (column == 0) {
        return at;
      }
      long value = cells[(int) cells[cursors.from() + column - 1]++];
      at = Heap.copy(bytes, value, bytes, at, heap.buildLimit());
    }
  }
}
