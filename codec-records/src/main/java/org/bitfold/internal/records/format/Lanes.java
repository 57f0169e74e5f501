package org.bitfold.internal.records.format;

import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.BitCounts;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Tests the eight bytes of a little-endian word at once. A search returns a mask with the top bit
 * set in each byte that matches, and no other bit. With the lowest byte on the left:
 *
 * <pre>
 * word                 a  ,  b  c  ,  1  2  3
 * equalTo(word, ',')  00 80 00 00 80 00 00 00
 * digits(word)        00 00 00 00 00 80 80 80
 * </pre>
 *
 * <p>The methods that take an array may load bytes past the end of a text, and ignore them. They
 * need no slack, because such a load is bounded by the array's length.
 */
public final class Lanes {
  /** The lowest bit of each byte. A byte times this fills a word with copies of that byte. */
  public static final long ONES = 0x0101010101010101L;

  /** The top bit of each byte. */
  public static final long TOPS = ONES << 7;

  /** Added to the low seven bits of each byte, this carries into the top bit from 10 on. */
  private static final long CARRY_FROM_TEN = ONES * (0x80 - 10);

  /** Converts a number of bits to a number of bytes. */
  private static final int BYTE_SHIFT = 3;

  /** Brings the well-mixed high bits of a product down, before the next word is added. */
  private static final int HASH_ROTATION = 29;

  private Lanes() {}

  public static long equalTo(long word, int value) {
    long different = word ^ (ONES * (value & 0xFF));
    // Adding 127 to a byte's low seven bits carries into its top bit unless all seven are zero.
    return ~(((different & ~TOPS) + ~TOPS) | different) & TOPS;
  }

  public static long digits(long word) {
    long values = word ^ (ONES * '0');
    // Only the digits have become values below 10.
    return ~(((values & ~TOPS) + CARRY_FROM_TEN) | values) & TOPS;
  }

  /** Returns the index of the first byte that was found, or 8 if none was. */
  public static int first(long mask) {
    return BitCounts.trailingZeros(mask) >>> BYTE_SHIFT;
  }

  /** Returns how many of a word's last, or highest, bytes are zero. */
  public static int zerosAtEnd(long word) {
    return BitCounts.leadingZeros(word) >>> BYTE_SHIFT;
  }

  /** Returns a mask of a word's first {@code count} bytes, for a count from 0 to 7. */
  public static long firstBytes(int count) {
    return ~(-1L << (Byte.SIZE * count));
  }

  /** Returns all bits up to and including the first match, or all 64 if there is no match. */
  public static long throughFirst(long mask) {
    return mask ^ (mask - 1);
  }

  /** Removes the first match from a mask. */
  public static long withoutFirst(long mask) {
    return mask & (mask - 1);
  }

  /** Widens each match of a mask to all eight bits of its byte. */
  public static long wholeBytes(long mask) {
    return (mask >>> (Byte.SIZE - 1)) * 0xFF;
  }

  /** Returns the OR of a word's eight bytes. */
  public static int orOfBytes(long word) {
    long four = word | (word >>> Integer.SIZE);
    long two = four | (four >>> Short.SIZE);
    return (int) (two | (two >>> Byte.SIZE)) & 0xFF;
  }

  /** Returns the first bytes of a text, at most eight, with zeros after them. */
  public static long head(byte[] bytes, int from, int length) {
    long word = Words.getLong(bytes, from, bytes.length);
    // Shift twice by half the distance, because Java takes a shift by 64 as a shift by 0.
    int half = Byte.SIZE / 2 * Math.min(length, Long.BYTES);
    return word & ~(-1L << half << half);
  }

  /** Returns how many bytes of a range have a value. */
  public static int count(byte[] bytes, int from, int to, int value) {
    int count = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      count += Long.bitCount(equalTo(Words.getLong(bytes, at), value));
    }
    return count
        + Long.bitCount(equalTo(Words.getLong(bytes, at, to), value) & firstBytes(to - at));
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
      return BitCounts.trailingZeros(different) >= Byte.SIZE * length;
    }
    // The last word overlaps the one before it, so that no load leaves the texts.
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

  /** Returns a hash of a text. Its high bits are mixed best, so take a slot from those. */
  public static long hash(byte[] bytes, int from, int length) {
    if (length <= Long.BYTES) {
      return (head(bytes, from, length) + length) * GoldenRatio.FRACTION_64;
    }
    long hash = length;
    int last = from + length - Long.BYTES;
    for (int at = from; at < last; at += Long.BYTES) {
      hash =
          Long.rotateLeft(
              (hash + Words.getLong(bytes, at)) * GoldenRatio.FRACTION_64, HASH_ROTATION);
    }
    return (hash + Words.getLong(bytes, last)) * GoldenRatio.FRACTION_64;
  }
}
