package org.bitfold.lz77.range;

/**
 * A token is a length and a <i>source</i>: {@link #LITERAL}, the rank of one of the {@link #RECENT}
 * offsets, or a new offset, raised above those ranks.
 *
 * <p>A <i>history</i> has the kind of each of the last three tokens:
 *
 * <pre>
 * bits 5..4          3..2           1..0
 *      third last    second last    last
 * </pre>
 */
final class RangeToken {
  static final int LITERAL = -1;
  static final int RECENT = 4;
  static final int KINDS = 4;
  static final int HISTORIES = KINDS * KINDS * KINDS;

  /** The phase is the position modulo this. Tables in programs are made of 4-byte fields. */
  static final int PHASES = 4;

  /** The shortest match at a new offset. One at a recent offset may be a single byte. */
  static final int MIN_NEW_LENGTH = 2;

  // The kinds, of two bits each.
  static final int LITERAL_KIND = 0;
  static final int NEW_KIND = 1;
  private static final int RECENT_KIND = 2;
  private static final int SINGLE_BYTE_KIND = 3;

  private RangeToken() {}

  static int sourceOf(int newOffset) {
    return newOffset + RECENT - 1;
  }

  static int newOffset(int source) {
    return source - RECENT + 1;
  }

  static int historyAfter(int history, int source, int length) {
    int ofMatch = source >= RECENT ? NEW_KIND : length > 1 ? RECENT_KIND : SINGLE_BYTE_KIND;
    int kind = source == LITERAL ? LITERAL_KIND : ofMatch;
    return (KINDS * history + kind) & (HISTORIES - 1);
  }

  static int lastKind(int history) {
    return history & (KINDS - 1);
  }

  /** Returns how many literals end a history: 0, 1, or 2 for more. */
  static int literalsSinceMatch(int history) {
    // A literal's kind is two zero bits.
    return Math.min(2, Integer.numberOfTrailingZeros(history) >> 1);
  }

  /** Returns a match's offset. The recent ones start at an index, with the latest. */
  static int offset(int[] recent, int first, int source) {
    return source < RECENT ? recent[first + source] : newOffset(source);
  }

  /** Moves a match's offset to the front of the recent ones. */
  static void remember(int[] recent, int first, int source) {
    int offset = offset(recent, first, source);
    for (int rank = RECENT - 1; rank > 0; rank--) {
      recent[first + rank] = recent[first + (rank <= source ? rank - 1 : rank)];
    }
    recent[first] = offset;
  }
}
