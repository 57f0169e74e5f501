package org.bitfold.internal.records.split;

import java.util.List;
import org.bitfold.internal.recognise.Content.Rows;

/**
 * Splits text of one syntax into literals and values. Text that it cannot parse becomes a literal.
 */
interface FrontEnd {
  /**
   * Splits from {@code from} until the skeleton is full or the text ends. Returns where it stopped.
   */
  int split(Rows look, int from, int to);

  /**
   * Returns what a person would call a column of the last split.
   *
   * @param textStart where the text's first frame starts, since a header stands only there
   */
  String name(int column, int textStart);

  /** Returns the role of each column of the last split, or nothing if all hold text. */
  default List<Role> roles() {
    return List.of();
  }
}
