package org.bitfold.internal.records.format;

/** The one array in which an encoder keeps its lists. Cells are taken and freed as on a stack. */
public final class Arena {
  private final long[] cells;
  private int top;
  private int limit;

  public Arena(int size) {
    cells = new long[size];
    limit = size;
  }

  public void clear() {
    top = 0;
    limit = cells.length;
  }

  public int free() {
    return limit - top;
  }

  /** Returns cells for a list. They are not cleared. */
  public Longs take(int count) {
    if (count > free()) {
      throw Overflow.INSTANCE;
    }
    top += count;
    return new Longs(cells, top - count, count);
  }

  /** Shortens the list that was taken last, and frees the rest of its cells. */
  public Longs trim(Longs last, int count) {
    top = last.from() + count;
    return last.first(count);
  }

  public int mark() {
    return top;
  }

  /** Frees all that was taken since a mark. */
  public void release(int mark) {
    top = mark;
  }

  /**
   * Returns cells from the far end, so that they can be freed before lists that are taken later.
   */
  public Longs borrow(int count) {
    if (count > free()) {
      throw Overflow.INSTANCE;
    }
    limit -= count;
    return new Longs(cells, limit, count);
  }

  public void endBorrowing() {
    limit = cells.length;
  }
}
