package org.bitfold.internal.format;

import org.bitfold.LimitExceededException;
import org.bitfold.Problem;

/** The errors for limits, each with the way to raise it. */
public final class Limits {
  /** The longest array that the JDK's own collections allocate. Some JVMs refuse longer ones. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private static final int MEBIBYTE = 1 << 20;

  private Limits() {}

  public static LimitExceededException output(long limit) {
    return new LimitExceededException(
        LimitExceededException.Limit.OUTPUT,
        new Problem(
            "the output would pass the limit of " + limit + " bytes", Problem.Remedy.MORE_OUTPUT));
  }

  public static LimitExceededException heap(OutOfMemoryError cause) {
    return heap(cause, "");
  }

  /** Also says how many bytes the codec needs that ran out of them. */
  public static LimitExceededException heap(OutOfMemoryError cause, String codec, long need) {
    long mebibytes = (need - 1) / MEBIBYTE + 1; // rounded up
    return heap(
        cause, " for " + codec + ", which needs up to " + mebibytes + " MiB beside the block");
  }

  public static LimitExceededException heap(OutOfMemoryError cause, String forWhat) {
    long mebibytes = Runtime.getRuntime().maxMemory() / MEBIBYTE;
    LimitExceededException limit =
        new LimitExceededException(
            LimitExceededException.Limit.MEMORY,
            new Problem(
                "the Java heap of " + mebibytes + " MiB is too small" + forWhat,
                Problem.Remedy.MORE_HEAP));
    limit.initCause(cause);
    return limit;
  }
}
