package org.bitfold.internal.records.read;

import org.bitfold.internal.records.format.Longs;

/**
 * Looks for something in the values of a column. It gets them in any order, without their rows, and
 * may get texts that the column does not have.
 */
public interface Probe {
  void accept(Longs texts);

  /** Returns false, and has done nothing, if the texts had better be printed. */
  boolean accept(Shape texts);

  /** Says that all further texts stand between these two in their values. */
  void wrap(long prefix, long suffix);

  /** Returns whether a text that lies in this range of the heap may matter. */
  boolean mayLieIn(int from, int to);

  /** Returns at least those of the numbers whose texts matter. It may reorder the list. */
  Longs select(Numerals numerals, Longs numbers);
}
