package org.bitfold.lzw;

/** Decides, between batches of codes, when a full dictionary is thrown away. */
final class ResetPolicy {
  enum Kind {
    ADAPTIVE,
    FULL,
    NEVER
  }

  private static final int MAX_BATCH = 4096;

  /** The bytes of a {@link #newBatch}. */
  static final int BATCH_MEMORY = Integer.BYTES * (MAX_BATCH + 1);

  private final Kind kind;
  private final int codesToFill;
  private long codes;
  private long bytes;
  private long bits;

  ResetPolicy(Kind kind, int codesToFill) {
    this.kind = kind;
    this.codesToFill = codesToFill;
  }

  static int[] newBatch() {
    return new int[MAX_BATCH + 1];
  }

  /** Returns the number of codes since the last reset. */
  long codes() {
    return codes;
  }

  /** Returns how many codes to parse before the next decision. */
  int batchSize() {
    return codes < codesToFill
        ? (int) Math.min(MAX_BATCH, codesToFill - codes)
        : Math.min(MAX_BATCH, codesToFill / 2);
  }

  /**
   * Counts a batch, and returns whether to reset after it.
   *
   * <p>The ratio since the last reset, learning included, is what a new dictionary can be expected
   * to average. So once a full dictionary does worse than that, starting afresh pays. So it does
   * when the data grows: a dictionary of noise would never show that text has begun.
   */
  boolean resetsAfter(int batchCodes, long batchBytes, long batchBits) {
    boolean wasFull = codes >= codesToFill;
    codes += batchCodes;
    bytes += batchBytes;
    bits += batchBits;
    return switch (kind) {
      case NEVER -> false;
      case FULL -> codes >= codesToFill;
      case ADAPTIVE ->
          wasFull
              && ((double) batchBits / batchBytes > (double) bits / bytes
                  || (batchBits > 8 * batchBytes && codes > 4L * codesToFill));
    };
  }

  void restart() {
    codes = 0;
    bytes = 0;
    bits = 0;
  }
}
