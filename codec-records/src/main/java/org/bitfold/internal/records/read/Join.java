package org.bitfold.internal.records.read;

import org.bitfold.CorruptDataException;
import org.bitfold.internal.records.format.Longs;

/**
 * Records as templates and columns. A template is a run of steps. Each step is a literal and then
 * the next value of a column; a step without a column ends the template.
 */
final class Join {
  private static final long FIRST_STEP_MASK = 0xFFFFFFFFL;
  private static final int USES_SHIFT = 32;

  private final Longs literals;

  /** By step: the column, counted from 1, or 0 for none. */
  private final Longs columns;

  /** By record: at first its template, and then that template's first step. */
  private final Longs records;

  /** By column: at first its number of values, and then the cell of its next value. */
  private final Longs cursors;

  // The record, and the cell of the step, at which the next call of gather resumes.
  private int record;
  private int step;

  Join(Longs literals, Longs columns, Longs records, Longs cursors) {
    this.literals = literals;
    this.columns = columns;
    this.records = records;
    this.cursors = cursors;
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
    // The cell of a template:
    //  63                 32 31         0
    // | records that use it | first step |
    Longs templates = findTemplates(spare);
    for (int i = 0; i < records.count(); ) {
      long template = records.get(i);
      long cell = templates.get(Frame.index(template, templates.count(), "a record's template"));
      int first = i;
      do {
        records.set(i++, cell & FIRST_STEP_MASK);
      } while (i < records.count() && records.get(i) == template);
      templates.set((int) template, cell + ((long) (i - first) << USES_SHIFT));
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
