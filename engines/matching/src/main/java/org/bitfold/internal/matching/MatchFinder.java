package org.bitfold.internal.matching;

import java.util.List;
import org.bitfold.internal.matching.Candidates.Table;

/**
 * Lists the matches at a position, for a parser that has prices of its own. Each match in the list
 * is longer than the one before it, and lies further back.
 *
 * <p>At the last {@code abcd} of {@code abcd.abc.abcd} they are 3 bytes at offset 4, and 4 bytes at
 * offset 9.
 */
public final class MatchFinder {
  private static final List<Table> TABLES =
      List.of(
          new Table(3, 16),
          new Table(4, 18),
          new Table(6, 20),
          new Table(8, 22),
          new Table(12, 22),
          new Table(18, 22),
          new Table(32, 22),
          new Table(64, 21));

  private static final int[] SPANS = TABLES.stream().mapToInt(Table::length).toArray();

  /** The candidates of this many positions are looked up together. */
  private static final int STRETCH = 1 << 15;

  /** How often {@link #lookAhead} may find a still longer match. */
  private static final int MAX_LOOKS = 4;

  private final int[] lengths = new int[SPANS.length + MAX_LOOKS];
  private final int[] offsets = new int[SPANS.length + MAX_LOOKS];
  private Candidates candidates = new Candidates(TABLES, STRETCH);
  private int count;
  private int longest;
  private int start;
  private int end;
  private int stretchStart;
  private int stretchEnd;

  public MatchFinder() {}

  /** Returns the most bytes that a finder holds. */
  public static long memory(int blockSize) {
    return new Candidates(TABLES, STRETCH).memory(blockSize);
  }

  /** Returns how many bytes from {@code at}, and before {@code limit}, match at an offset. */
  public static int measure(byte[] bytes, int at, int offset, int limit) {
    return Matches.length(bytes, at - offset, at, limit);
  }

  public void start(int from, int to) {
    if (Matches.fullTableSize(to - from) != Matches.fullTableSize(end - start)) {
      // New candidates have no tables yet, so the heap need not hold the old beside the new.
      candidates = new Candidates(TABLES, STRETCH);
    }
    candidates.start(from, to);
    start = from;
    end = to;
    stretchStart = from;
    stretchEnd = from;
  }

  /**
   * Lists the matches of at least {@code shortest} bytes that end by {@code limit}, and returns how
   * many there are. A position must not lie before that of the last call.
   */
  public int find(byte[] bytes, int at, int shortest, int limit) {
    while (at >= stretchEnd) {
      lookUpNextStretch(bytes);
    }
    count = 0;
    longest = shortest - 1;
    int tried = 0;
    for (int table = 0; table < SPANS.length; table++) {
      int offset = candidates.offsets(table)[at - stretchStart];
      if (offset != tried && offset != 0) {
        tried = offset;
        addIfLonger(bytes, at, offset, limit);
      }
    }
    int looks = 0;
    while (looks < MAX_LOOKS && lookAhead(bytes, at, limit)) {
      looks++;
    }
    return count;
  }

  public int length(int match) {
    return lengths[match];
  }

  public int offset(int match) {
    return offsets[match];
  }

  /**
   * Looks for a longer match, which nearer ones may have displaced from the tables. Such a match
   * must include the byte at which the longest so far fails. So this tries the candidate of the
   * string that ends with that byte.
   */
  private boolean lookAhead(byte[] bytes, int at, int limit) {
    if (longest < SPANS[1] || at + longest >= limit) {
      return false;
    }
    int table = 1;
    while (table + 1 < SPANS.length && SPANS[table + 1] <= longest) {
      table++;
    }
    int ahead = at + longest + 1 - SPANS[table];
    int offset = ahead < stretchEnd ? candidates.offsets(table)[ahead - stretchStart] : 0;
    return offset != 0 && addIfLonger(bytes, at, offset, limit);
  }

  private boolean addIfLonger(byte[] bytes, int at, int offset, int limit) {
    int length = offset <= at - start ? measure(bytes, at, offset, limit) : 0;
    if (length <= longest) {
      return false;
    }
    while (count > 0 && offsets[count - 1] > offset) {
      count--;
    }
    longest = length;
    lengths[count] = length;
    offsets[count++] = offset;
    return true;
  }

  private void lookUpNextStretch(byte[] bytes) {
    stretchStart = stretchEnd;
    stretchEnd += Math.min(STRETCH, end - stretchStart);
    for (int table = 0; table < SPANS.length; table++) {
      candidates.find(table, bytes, stretchStart, stretchEnd, end);
    }
  }
}
