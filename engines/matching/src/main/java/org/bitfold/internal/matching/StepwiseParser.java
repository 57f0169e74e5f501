package org.bitfold.internal.matching;

/**
 * A parser that decides on each match as it goes. Its search loop is called for a few kilobytes at
 * a time.
 *
 * <p>That suits the JIT, which compiles a method that is called often sooner than one that loops
 * for long, and only once. The JIT also discards compiled code when a branch is taken for the first
 * time, and the method is several times slower until it is compiled again. So the loops here and in
 * {@link Matches} avoid branches that are rarely taken.
 */
abstract class StepwiseParser implements Parser {
  /** The positions that one call of {@link #search} covers. */
  static final int STEP = 1 << 11;

  /**
   * The bytes at a chunk's end where no search starts, because the input has no slack. The furthest
   * load of any parser is the word that starts two bytes after {@link #last}.
   */
  private static final int MARGIN = Long.BYTES + 2;

  /** Where the window starts. */
  int base;

  /** The end of the last match, where the pending literals start. */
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
