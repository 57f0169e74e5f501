package org.bitfold.internal.format;

/** Tests the eight bytes of a little-endian word at once. */
public final class EightBytes {
  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_SEVEN = 0x7F * ONES;

  private EightBytes() {}

  public static long repeat(int value) {
    return (value & 0xFF) * ONES;
  }

  /** Returns a mask with the top bit of each byte that is zero, and no other bit. */
  public static long zeros(long word) {
    // The sum carries into a byte's top bit if any of its lower bits is set.
    return ~(((word & LOW_SEVEN) + LOW_SEVEN) | word | LOW_SEVEN);
  }

  /**
   * Is quicker than {@link #zeros}, but right only up to the first zero byte. Without a borrow,
   * only a zero byte gains its top bit when 1 is subtracted. Its borrow may mark later bytes too.
   */
  public static long firstZero(long word) {
    return (word - ONES) & ~word & ~LOW_SEVEN;
  }

  /** Returns the index of the first byte that a mask marks. */
  public static int first(long mask) {
    return Long.numberOfTrailingZeros(mask) / Byte.SIZE;
  }

  public static int last(long mask) {
    return Long.BYTES - 1 - Long.numberOfLeadingZeros(mask) / Byte.SIZE;
  }
}
