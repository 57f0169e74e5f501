package org.bitfold.internal.matching;

/**
 * A parser that settles each match as it goes, a few kilobytes in one call.
 *
 * <p>The JIT compiles a method that is called often sooner than one that loops for long, and only
 * once. It also throws its code away when a branch is first taken, and the code in between is
 * several times slower. So the loops here and in {@link Matches} avoid branches that are rare.
 */
abstract class StepwiseParser implements Parser {
  static final int STEP = 1 << 11;

  /** A search reads a word that starts up to two bytes on. */
  private static final int MARGIN = Long.BYTES + 2;

  /** Where the window starts. */
  int base;

  /** Where the literals start that no sequence has taken yet. */
  int anchor;

  /** No search starts here or later. */
  int last;

  @Override
  public final void parse(byte[] bytes, int from, int to, Sequences sequences) {
    anchor = from;
    last = to - MARGIN;
    for (int at = Math.max(from, base + 1); at < last; ) {
      at = search(bytes, at, at + Math.min(STEP, last - at), sequences);
    }
    if (anchor > from) {
      // Matches are measured in whole words, so the last may stop short of the chunk's end.
      int offset = sequences.lastOffset();
      sequences.addOrJoin(0, Matches.length(bytes, anchor - offset, anchor, to), offset);
    }
  }

  /** Adds the matches that are found before {@code stop}, and returns where to go on. */
  abstract int search(byte[] bytes, int from, int stop, Sequences sequences);
}
