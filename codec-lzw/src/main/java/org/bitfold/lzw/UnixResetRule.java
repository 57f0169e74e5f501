package org.bitfold.lzw;

/**
 * When {@code compress} clears a full dictionary: every 10,000 bytes it looks at the ratio of the
 * whole file so far, and clears if that has fallen. Another rule does better in total but worse on
 * some files, so {@code .Z} keeps to this one, and has the size that its users expect.
 */
final class UnixResetRule {
  private static final int GAP = 10_000;

  private long checkpoint = GAP;
  private long bestRatio;

  /** Returns how many bytes may be parsed before the next code's end is due for a look. */
  long bytesUntilDue(long parsed) {
    return Math.max(0, checkpoint - 1 - parsed);
  }

  /** Looks at the ratio after a code. {@code compress} has read one byte more at that point. */
  boolean clears(long parsed, long written) {
    long read = parsed + 1;
    if (read < checkpoint) {
      return false;
    }
    checkpoint = read + GAP;
    long ratio = read < 1 << 23 ? (read << 8) / written : read / Math.max(1, written >> 8);
    boolean fallen = ratio < bestRatio;
    bestRatio = fallen ? 0 : ratio;
    return fallen;
  }
}
