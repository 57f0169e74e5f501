package org.bitfold.internal.records.format;

/** The bounds that the format sets, so that a decoder's time and memory follow from the length. */
public final class Limits {
  /** How deep lists may lie within lists. */
  public static final int MAX_DEPTH = 32;

  /** How many lists back a reference may reach, plus one. A power of two. */
  public static final int REACH = 4096;

  /** A list of tokens is coded in groups of this many. */
  public static final int TOKEN_GROUP = 1 << 16;

  /** A built text of up to this many bytes fits in its cell, and takes no other room. */
  public static final int SHORT_TEXT = 7;

  private static final int SLACK = 1 << 16;
  private static final int FRAME_FACTOR = 8;
  private static final int FRAME_SLACK = 256;

  /** Keeps every index an int, whatever the block's length. */
  private static final int MAX_COUNTED_LENGTH = 1 << 28;

  private Limits() {}

  /** Returns the most cells that a payload may ask for. A cell holds one value of one list. */
  public static int cells(int blockLength) {
    return inFrame(counted(blockLength) / 2 + SLACK, blockLength);
  }

  /** Returns the most bytes of pooled and built text that a payload may ask for. */
  public static int textBytes(int blockLength) {
    return inFrame(counted(blockLength) / 2 * 3 + SLACK, blockLength);
  }

  /** Returns how much of what a payload asked for one frame may use. Tiny frames get little. */
  public static int inFrame(int asked, int frameLength) {
    return (int) Math.min(asked, (long) FRAME_FACTOR * frameLength + FRAME_SLACK);
  }

  /** Returns the log2 of the most counters that a modelled list may ask for. */
  public static int counterBits(int blockLength, int count) {
    return Math.min(
        Math.min(22, Math.max(18, bits(Math.max(0, blockLength - 1)) - 3)), bits(count) + 7);
  }

  /** Returns how many bits a number has, read as unsigned, without its leading zeros. */
  public static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  private static int counted(int blockLength) {
    return Math.min(blockLength, MAX_COUNTED_LENGTH);
  }
}
