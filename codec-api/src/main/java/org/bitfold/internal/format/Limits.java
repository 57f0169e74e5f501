package org.bitfold.internal.format;

import org.bitfold.LimitExceededException;
import org.bitfold.internal.text.Remedies;

/** The errors for limits, each with the way to raise it. */
public final class Limits {
  private Limits() {}

  public static LimitExceededException output(long limit) {
    return new LimitExceededException(
        LimitExceededException.Limit.OUTPUT,
        "the output would pass the limit of " + limit + " bytes; " + Remedies.MORE_OUTPUT);
  }

  public static LimitExceededException heap(OutOfMemoryError cause) {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    LimitExceededException limit =
        new LimitExceededException(
            LimitExceededException.Limit.MEMORY,
            "the Java heap of "
                + mebibytes
                + " MiB is too small; "
                + Remedies.MORE_HEAP
                + ", or compress with a smaller block size");
    limit.initCause(cause);
    return limit;
  }
}
