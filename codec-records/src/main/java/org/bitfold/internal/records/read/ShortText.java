package org.bitfold.internal.records.read;

import org.bitfold.internal.records.format.Limits;
import org.bitfold.internal.records.format.Span;

/**
 * A text of up to seven bytes, held in its cell. Most values and separators are that short, and
 * each is then printed by one store. A longer text's cell is a {@link Span}, which is never
 * negative.
 *
 * <pre>
 * | 1 | length: 7 bits | the bytes, the first lowest: 56 bits |
 * </pre>
 */
final class ShortText {
  static final int MAX_LENGTH = Limits.SHORT_TEXT;
  static final long EMPTY = Long.MIN_VALUE;

  private static final int LENGTH_SHIFT = 56;

  private ShortText() {}

  /** Takes a word's first bytes. */
  static long of(long word, int length) {
    return EMPTY | ((long) length << LENGTH_SHIFT) | (word & ~(-1L << (8 * length)));
  }

  static boolean is(long text) {
    return text < 0;
  }

  static int length(long shortText) {
    return (int) (shortText >>> LENGTH_SHIFT) & MAX_LENGTH;
  }
}
