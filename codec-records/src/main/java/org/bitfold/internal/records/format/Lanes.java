package org.bitfold.internal.records.format;

import org.bitfold.codec.Words;

/**
 * Looks at the eight bytes of a word at once. A search gives a mask that has the top bit set in
 * each byte that was found, and no other bit.
 */
public final class Lanes {
  public static final long ONES = 0x0101010101010101L;
  public static final long TOPS = ONES << 7;

  private Lanes() {}

  public static long equalTo(long word, int value) {
    long different = word ^ (ONES * (value & 0xFF));
    // Adding 127 to a byte's low seven bits carries into its top bit unless all seven are zero.
    return ~(((different & ~TOPS) + ~TOPS) | different) & TOPS;
  }

  public static long digits(long word) {
    long values = word ^ (ONES * '0');
    // Adding 118 carries into the top bit from 10 on.
    return ~(((values & ~TOPS) + ONES * 118) | values) & TOPS;
  }

  /** Returns the index of the first byte that was found, or 8 if none was. */
  public static int first(long mask) {
    return Long.numberOfTrailingZeros(mask) >>> 3;
  }

  /** Returns the first bytes of a text, at most eight, with zeros after them. */
  public static long head(byte[] bytes, int from, int length) {
    long word = Words.getLong(bytes, from, bytes.length);
    // Two shifts, since one of 64 places would be taken as none.
    int half = 4 * Math.min(length, Long.BYTES);
    return word & ~(-1L << half << half);
  }

  /** Returns the index of the first byte that is one of two values, or {@code to}. */
  public static int find(byte[] bytes, int from, int to, int one, int other) {
    for (int at = from; at < to; at += Long.BYTES) {
      long word = Words.getLong(bytes, at, bytes.length);
      long found = equalTo(word, one) | equalTo(word, other);
      if (found != 0) {
        return Math.min(to, at + first(found));
      }
    }
    return to;
  }

  public static boolean same(byte[] bytes, int one, int other, int length) {
    if (length <= Long.BYTES) {
      long different =
          Words.getLong(bytes, one, bytes.length) ^ Words.getLong(bytes, other, bytes.length);
      return Long.numberOfTrailingZeros(different) >= 8 * length;
    }
    int last = length - Long.BYTES;
    for (int i = 0; i < last; i += Long.BYTES) {
      if (Words.getLong(bytes, one + i) != Words.getLong(bytes, other + i)) {
        return false;
      }
    }
    return Words.getLong(bytes, one + last) == Words.getLong(bytes, other + last);
  }

  /** Returns whether two {@link Span spans} hold the same bytes. */
  public static boolean same(byte[] bytes, long one, long other) {
    return Span.length(one) == Span.length(other)
        && same(bytes, Span.start(one), Span.start(other), Span.length(one));
  }

  /** Returns whether two spans with the same {@link #hash} hold the same bytes. */
  public static boolean sameIfHashed(byte[] bytes, long one, long other) {
    // No two texts of one length, up to a word, have the same hash.
    return Span.length(one) == Span.length(other)
        && (Span.length(one) <= Long.BYTES
            || same(bytes, Span.start(one), Span.start(other), Span.length(one)));
  }

  /** Returns a hash of a text. Its high bits are the best. */
  public static long hash(byte[] bytes, int from, int length) {
    if (length <= Long.BYTES) {
      return (head(bytes, from, length) + length) * Predictor.SPREAD;
    }
    long hash = length;
    int last = from + length - Long.BYTES;
    for (int at = from; at < last; at += Long.BYTES) {
      hash = Long.rotateLeft((hash + Words.getLong(bytes, at)) * Predictor.SPREAD, 29);
    }
    return (hash + Words.getLong(bytes, last)) * Predictor.SPREAD;
  }
}
