package org.bitfold.internal.search;

/** Tests the eight bytes of a little-endian word at once. */
final class EightBytes {
  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_SEVEN = 0x7F * ONES;

  private EightBytes() {}

  static long repeat(int value) {
    return (value & 0xFF) * ONES;
  }

  /** Returns a mask with the top bit of each byte that is zero, and no other bit. */
  static long zeros(long word) {
    // The sum carries into a byte's top bit if any of its lower bits is set.
    return ~(((word & LOW_SEVEN) + LOW_SEVEN) | word | LOW_SEVEN);
  }

  /** Returns the index of the first byte that a mask marks. */
  static int first(long mask) {
    return Long.numberOfTrailingZeros(mask) >>> 3;
  }

  static int last(long mask) {
    return Long.BYTES - 1 - (Long.numberOfLeadingZeros(mask) >>> 3);
  }
}
