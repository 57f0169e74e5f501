package org.bitfold.internal.records.write;

import java.util.List;

/**
 * Where the templates of a frame, or one of its columns, end in the output.
 *
 * @param position the bytes of all lists so far
 * @param lists the number of all lists so far
 * @param pooled the bytes of the pool so far
 * @param referred the numbers of the lists that the column refers to
 */
record Extent(int position, int lists, int pooled, List<Integer> referred) {
  static final Extent START = new Extent(0, 0, 0, List.of());
}
