package org.bitfold.lzw;

/**
 * The rule by which {@code compress} clears a full dictionary. Every 10,000 bytes it checks the
 * compression ratio of the whole file so far, and clears if that has fallen. {@link ResetPolicy}
 * does better in total but worse on some files, so {@code .Z} keeps this rule, and its files have
 * the size that users expect.
 */
final class UnixResetRule {
  private static final int GAP = 10_000;

  /** The ratio is a fixed-point number with this many binary places. */
  private static final int RATIO_BITS = 8;

  /**
   * From this many bytes on, the shifted count would overflow a 32-bit integer. So {@code compress}
   * shifts the divisor instead, which rounds differently.
   */
  private static final int LARGE_INPUT = 1 << (Integer.SIZE - 1 - RATIO_BITS);

  private long checkpoint = GAP;
  private long bestRatio;

  /**
   * Returns how many bytes may be parsed before the ratio must be checked at the next code's end.
   */
  long bytesUntilDue(long parsed) {
    return Math.max(0, checkpoint - 1 - parsed);
  }

  /**
   * Checks the ratio after a code, and returns whether to clear. {@code compress} has read one byte
   * more at that point.
   */
  boolean clears(long parsed, long written) {
    long read = parsed + 1;
    if (read < checkpoint) {
      return false;
    }
    checkpoint = read + GAP;
    long ratio =
        read < LARGE_INPUT
            ? (read << RATIO_BITS) / written
            : read / Math.max(1, written >> RATIO_BITS);
    boolean fallen = ratio < bestRatio;
    bestRatio = fallen ? 0 : ratio;
    return fallen;
  }
}
