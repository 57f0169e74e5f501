package org.bitfold.internal.format;

import org.bitfold.LimitExceededException;
import org.bitfold.internal.spec.Remedies;

/** The errors for limits, each with the way to raise it. */
public final class Limits {
  /** The longest array that the JDK's own collections allocate. Some JVMs refuse longer ones. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private static final int MEBIBYTE = 1 << 20;

  private Limits() {}

  public static LimitExceededException output(long limit) {
    return new LimitExceededException(
        LimitExceededException.Limit.OUTPUT,
        "the output would pass the limit of " + limit + " bytes; " + Remedies.MORE_OUTPUT);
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

  private static LimitExceededException heap(OutOfMemoryError cause, String forWhat) {
    long mebibytes = Runtime.getRuntime().maxMemory() / MEBIBYTE;
    LimitExceededException limit =
        new LimitExceededException(
            LimitExceededException.Limit.MEMORY,
            "the Java heap of "
                + mebibytes
                + " MiB is too small"
                + forWhat
                + "; "
                + Remedies.MORE_HEAP
                + ", or compress with a smaller block size");
    limit.initCause(cause);
    return limit;
  }
}
