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

  /** Returns where the bytes end, or -1 if the number has none in this manner. */
  public int print(long number, byte[] target, int at) {
    if (manner == SEVEN_BITS) {
      return printGroups(number, target, at);
    }
    double value = Double.longBitsToDouble(number);
    long integer = manner == INTEGER ? number : (long) value;
    boolean isExact = manner == INTEGER || Double.doubleToRawLongBits((double) integer) == number;
    int width = isExact ? width(integer) : MAX_WIDTH;
    long held = width == MAX_WIDTH ? number : integer;
    for (int i = 0; i < width; i++) {
      target[at + i] = (byte) (held >>> (Byte.SIZE * (width - 1 - i)));
    }
    return at + width;
  }

  private int width(long integer) {
    int bits = integer == 0 ? 0 : PayloadLimits.bits(integer < 0 ? ~integer : integer) + 1;
    int width = Math.max(minWidth, (int) PayloadLimits.bytesFor(bits));
    return width <= Integer.BYTES ? width : width + width % 2;
  }

  private static int printGroups(long number, byte[] target, int at) {
    int width = Math.max(1, (PayloadLimits.bits(number) + GROUP_BITS - 1) / GROUP_BITS);
    if (width > MAX_WIDTH) {
      return -1;
    }
    for (int i = 0, left = width - 1; left >= 0; i++, left--) {
      target[at + i] =
          (byte) (((number >>> (GROUP_BITS * left)) & (MORE - 1)) | (left > 0 ? MORE : 0));
    }
    return at + width;
  }

  /** Returns the only number that could give up to {@link #MAX_WIDTH} bytes. */
  public long parse(byte[] bytes, int from, int width) {
    long number = manner == SEVEN_BITS || width == 0 ? 0 : bytes[from] >> Byte.SIZE;
    for (int at = from; at < from + width; at++) {
      number =
          manner == SEVEN_BITS
              ? (number << GROUP_BITS) | (bytes[at] & (MORE - 1))
              : (number << Byte.SIZE) | (bytes[at] & 0xFF);
    }
    return manner == DOUBLE && width < MAX_WIDTH
        ? Double.doubleToRawLongBits((double) number)
        : number;
  }
}
