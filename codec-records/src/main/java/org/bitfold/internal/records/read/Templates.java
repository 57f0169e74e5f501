package org.bitfold.internal.records.read;

import java.util.List;
import org.bitfold.internal.records.format.Longs;

/**
 * The templates of a frame, without the values that go into them.
 *
 * @param literals by step
 * @param columns by step: the column that follows the literal, from 1, or 0 at a template's end
 */
public record Templates(Longs literals, Longs columns, int columnCount, List<Use> used) {
  /**
   * A template that some record has.
   *
   * @param follows whether such a record comes after another in the frame
   * @param isFollowed whether one comes before another
   */
  public record Use(int firstStep, boolean follows, boolean isFollowed) {}
}
