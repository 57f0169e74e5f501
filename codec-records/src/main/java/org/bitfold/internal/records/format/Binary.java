package org.bitfold.internal.records.format;

/**
 * How numbers are held as bytes, with the most significant first.
 *
 * @param manner {@link #INTEGER}, {@link #SEVEN_BITS} or {@link #DOUBLE}
 * @param minWidth the fewest bytes of an integer
 */
public record Binary(int manner, int minWidth) {
  /** Two's complement, in the first of 0, 1, 2, 3, 4, 6 and 8 bytes that is enough. */
  public static final int INTEGER = 0;

  /** Seven bits in each byte, whose top bit is set if more follow. */
  public static final int SEVEN_BITS = 1;

  /** The eight bytes of a double, unless it is an integer that takes fewer. */
  public static final int DOUBLE = 2;

  public static final int MAX_WIDTH = Long.BYTES;

  private static final int GROUP_BITS = 7;
  private static final int MORE = 1 << GROUP_BITS;

  /** Returns how many bytes a number takes. Over {@link #MAX_WIDTH}, it has none in this manner. */
  public int width(long number) {
    if (manner == SEVEN_BITS) {
      return (PayloadLimits.bits(number | 1) + GROUP_BITS - 1) / GROUP_BITS;
    }
    long integer = integer(number);
    if (manner == DOUBLE && Double.doubleToRawLongBits((double) integer) != number) {
      return MAX_WIDTH;
    }
    // The highest bit that differs from the one below it is the last that the sign needs.
    int bits = PayloadLimits.bits(integer ^ (integer << 1));
    int width = Math.max(minWidth, (bits + Byte.SIZE - 1) / Byte.SIZE);
    return width <= Integer.BYTES ? width : width + (width & 1);
  }

  private long integer(long number) {
    return manner == DOUBLE ? (long) Double.longBitsToDouble(number) : number;
  }

  /** Returns a number's bytes as a word, with the first one lowest and zeros after the last. */
  public long word(long number, int width) {
    if (manner != SEVEN_BITS) {
      long held = width == MAX_WIDTH ? number : integer(number);
      return width == 0 ? 0 : Long.reverseBytes(held << (Long.SIZE - Byte.SIZE * width));
    }
    long word = number & (MORE - 1);
    for (int group = 1; group < width; group++) {
      word = (word << Byte.SIZE) | ((number >>> (GROUP_BITS * group)) & (MORE - 1)) | MORE;
    }
    return word;
  }

  /** Returns the only number that could have this word and this width. */
  public long number(long word, int width) {
    if (manner != SEVEN_BITS) {
      long held = width == 0 ? 0 : Long.reverseBytes(word) >> (Long.SIZE - Byte.SIZE * width);
      return manner == DOUBLE && width < MAX_WIDTH
          ? Double.doubleToRawLongBits((double) held)
          : held;
    }
    long number = 0;
    for (int group = 0; group < width; group++) {
      number = (number << GROUP_BITS) | ((word >>> (Byte.SIZE * group)) & (MORE - 1));
    }
    return number;
  }
}
