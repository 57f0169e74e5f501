package org.bitfold.internal.records.write;

import java.util.List;
import org.bitfold.internal.records.format.Sketch;

/**
 * Where the templates of a frame, or one of its columns, end in the output.
 *
 * @param position the bytes of all lists so far
 * @param lists the number of all lists so far
 * @param pooled the bytes of the pool so far
 * @param referred the numbers of the lists that the column refers to
 * @param values the number of values of all columns so far
 * @param sketch what the column's values can be
 */
record Extent(
    int position, int lists, int pooled, List<Integer> referred, int values, Sketch sketch) {
  static final Extent START = new Extent(0, 0, 0, List.of(), 0, Sketch.NOTHING);
}
