package org.bitfold.internal.records.format;

import java.util.Arrays;

/**
 * A list of values: a slice of the one array that holds all lists of a frame. A value is a number,
 * or a text as a {@link Span}.
 */
@SuppressWarnings("ArrayRecordComponent") // It is a view, and is never compared.
public record Longs(long[] cells, int from, int count) {
  public long get(int index) {
    return cells[from + index];
  }

  public void set(int index, long value) {
    cells[from + index] = value;
  }

  public Longs slice(int start, int length) {
    return new Longs(cells, from + start, length);
  }

  public Longs first(int length) {
    return slice(0, length);
  }

  public void fill(long value) {
    Arrays.fill(cells, from, from + count, value);
  }

  public void copyTo(Longs target) {
    System.arraycopy(cells, from, target.cells, target.from, count);
  }
}
