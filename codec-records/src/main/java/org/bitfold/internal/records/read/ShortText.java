package org.bitfold.internal.records.read;

import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Span;

/**
 * A text of up to seven bytes, held in its cell. Most values and separators are that short, and
 * each is then printed by one store. A longer text's cell is a {@link Span}, which is never
 * negative.
 *
 * <pre>
 *  63  62    56 55                                0
 * | 1 | length | the bytes, the first in the lowest |
 * </pre>
 */
public final class ShortText {
  static final int MAX_LENGTH = PayloadLimits.SHORT_TEXT;

  /** The empty text: only bit 63 is set, which marks a text as short. */
  static final long EMPTY = Long.MIN_VALUE;

  private static final int LENGTH_SHIFT = 56;

  private ShortText() {}

  /** Returns the text made of the first {@code length} bytes of a word. */
  static long of(long word, int length) {
    return EMPTY | ((long) length << LENGTH_SHIFT) | (word & Lanes.firstBytes(length));
  }

  /** Adds spaces before or after a text. The result must be short too. */
  static long padded(long text, int spaces, boolean after) {
    int length = length(text);
    long bytes = text & Lanes.firstBytes(length);
    long blank = (' ' * Lanes.ONES) & Lanes.firstBytes(spaces);
    return of(
        after ? bytes | (blank << (Byte.SIZE * length)) : blank | (bytes << (Byte.SIZE * spaces)),
        length + spaces);
  }

  public static boolean is(long text) {
    return text < 0;
  }

  /** Returns a length that no text exceeds, or -1 unless all are short. */
  public static int boundOnLengths(Longs texts) {
    long all = EMPTY;
    long any = 0;
    for (int i = 0; i < texts.count(); i++) {
      all &= texts.get(i);
      any |= texts.get(i);
    }
    return is(all) ? length(any) : -1;
  }

  public static int length(long shortText) {
    // MAX_LENGTH is 2^3 - 1, so it also serves as the mask.
    return (int) (shortText >>> LENGTH_SHIFT) & MAX_LENGTH;
  }
}
