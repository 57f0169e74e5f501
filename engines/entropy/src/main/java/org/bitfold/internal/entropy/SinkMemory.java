package org.bitfold.internal.entropy;

/** What a growing sink adds to a codec's stated memory. */
public final class SinkMemory {
  private SinkMemory() {}

  /** Returns the peak memory of a sink that grows to this size. */
  public static long upTo(long size) {
    // A sink grows by half, and holds its old array while it copies.
    return size + 3 * size / 2;
  }
}
