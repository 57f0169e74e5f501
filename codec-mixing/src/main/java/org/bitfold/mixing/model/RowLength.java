package org.bitfold.mixing.model;

/**
 * Guesses the length of the rows in binary data. A byte value that comes three times at equal
 * distances votes for that distance, and four votes in a row settle it.
 */
final class RowLength {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 65_535;
  private static final int VOTES_NEEDED = 4;

  private final int[] lastSeen = new int[256];
  private final int[] lastGap = new int[256];
  private int length = 2;
  private int candidate;
  private int votes;

  /** Takes note of the last byte, and returns the guess. */
  int next(Past past) {
    int value = past.last();
    int gap = past.length() - lastSeen[value];
    if (gap == lastGap[value] && gap >= SHORTEST && gap <= LONGEST) {
      votes = gap == candidate ? Math.min(VOTES_NEEDED, votes + 1) : 1;
      candidate = gap;
      length = votes == VOTES_NEEDED ? gap : length;
    }
    lastGap[value] = gap;
    lastSeen[value] = past.length();
    return length;
  }
}
