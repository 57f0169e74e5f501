package org.bitfold.internal.entropy;

/**
 * Counts zero bits, in hot loops. The optimising compiler makes one instruction of the JDK's
 * methods. Where it is turned off, as for the command line's short jobs and pipes, they are chains
 * of branches that are hard to predict. The exponent of a double then gives the answer sooner.
 */
public final class BitCounts {
  /** HotSpot calls itself so when it has only its quick compiler. */
  private static final boolean BY_EXPONENT =
      System.getProperty("java.vm.info", "").contains("emulated-client");

  private static final int FRACTION_BITS = 52;
  private static final int EXPONENT_MASK = 0x7FF;

  private BitCounts() {}

  /** As {@link Long#numberOfTrailingZeros}. */
  public static int trailingZeros(long word) {
    return BY_EXPONENT ? trailingZerosByExponent(word) : Long.numberOfTrailingZeros(word);
  }

  /** As {@link Long#numberOfLeadingZeros}. */
  public static int leadingZeros(long word) {
    return BY_EXPONENT ? leadingZerosByExponent(word) : Long.numberOfLeadingZeros(word);
  }

  static int trailingZerosByExponent(long word) {
    return word == 0 ? Long.SIZE : exponent(word & -word);
  }

  static int leadingZerosByExponent(long word) {
    // A one with no one above it is kept. The top bit then has a zero below it, so rounding cannot
    // carry past it.
    return word == 0 ? Long.SIZE : word < 0 ? 0 : Long.SIZE - 1 - exponent(word & ~(word >>> 1));
  }

  private static int exponent(long value) {
    return ((int) (Double.doubleToRawLongBits((double) value) >>> FRACTION_BITS) & EXPONENT_MASK)
        - Double.MAX_EXPONENT;
  }
}
