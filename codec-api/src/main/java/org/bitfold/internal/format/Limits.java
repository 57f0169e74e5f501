package org.bitfold.internal.format;

import org.bitfold.LimitExceededException;

/** The errors for limits, each with the way to raise it. */
public final class Limits {
  private Limits() {}

  public static LimitExceededException output(long limit) {
    return new LimitExceededException(
        LimitExceededException.Limit.OUTPUT,
        "the output would pass the limit of "
            + limit
            + " bytes; raise it with --max-output or Settings.withMaxOutput");
  }

  public static LimitExceededException heap(OutOfMemoryError cause) {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    LimitExceededException limit =
        new LimitExceededException(
            LimitExceededException.Limit.MEMORY,
            "the Java heap of "
                + mebibytes
                + " MiB is too small; raise it with JAVA_OPTS=-Xmx"
                + Math.max(256, 4 * mebibytes)
                + "m, or compress with a smaller block size");
    limit.initCause(cause);
    return limit;
  }
}
