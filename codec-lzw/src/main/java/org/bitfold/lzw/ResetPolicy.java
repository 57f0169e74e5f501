package org.bitfold.lzw;

/** Decides, between batches of codes, when a full dictionary is thrown away. */
final class ResetPolicy {
  enum Kind {
    ADAPTIVE,
    FULL,
    NEVER
  }

  /** The most codes between two decisions. */
  private static final int MAX_BATCH = 4096;

  /** A dictionary that expands its input is kept until it has given this many times its codes. */
  private static final long EXPANSION_PATIENCE = 4;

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

  /** Returns an array for a batch, and for the code of the unfinished phrase after the last one. */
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
   * to average. So once a full dictionary does worse than that, a reset pays. A dictionary whose
   * output is larger than its input is also reset now and then: one that was learned from noise
   * would never show that compressible data has begun.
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
                  || (batchBits > Byte.SIZE * batchBytes
                      && codes > EXPANSION_PATIENCE * codesToFill));
    };
  }

  void restart() {
    codes = 0;
    bytes = 0;
    bits = 0;
  }
}
