package org.bitfold.deflate;

/** The tokens that a parser has made and that are not yet written. */
final class PendingTokens {
  /**
   * {@link LazyTokenParser} stores two literals at the list's end before it knows how many it
   * keeps.
   */
  private static final int SLACK = 2;

  int[] array = {};
  int count;

  /** Empties the list, and makes room for this many. */
  void clear(int most) {
    if (array.length < most + SLACK) {
      array = new int[most + SLACK];
    }
    count = 0;
  }
}
