package org.bitfold.internal.records.format;

import java.util.function.IntConsumer;

/** The one array in which an encoder keeps its lists. Cells are taken and freed as on a stack. */
public final class Arena {
  private final long[] cells;
  private int size;
  private int top;
  private int limit;
  private IntConsumer released = newTop -> {};

  public Arena(int size) {
    cells = new long[size];
    resize(size);
  }

  /**
   * Frees all cells, and from now on lends only so many, which must not be more than it was made
   * with.
   */
  public void resize(int newSize) {
    size = newSize;
    clear();
  }

  public void clear() {
    top = 0;
    limit = size;
    released.accept(0);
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

  /** Opens a scope, which frees all cells that are taken until it closes. */
  public Scope scope() {
    return new Scope(top);
  }

  /** Has {@code listener} told the new top whenever cells are freed. */
  public void onRelease(IntConsumer listener) {
    released = listener;
  }

  /** The cells that were taken since some point. */
  public final class Scope implements AutoCloseable {
    private final int start;
    private boolean kept;

    private Scope(int start) {
      this.start = start;
    }

    /** Leaves the cells to the enclosing scope. */
    public void keep() {
      kept = true;
    }

    @Override
    public void close() {
      if (!kept) {
        top = start;
        released.accept(top);
      }
    }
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
    limit = size;
  }
}
