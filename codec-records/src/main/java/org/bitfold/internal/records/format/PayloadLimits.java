package org.bitfold.internal.records.format;

import org.bitfold.internal.entropy.BitCounts;

/**
 * The limits that the format sets. They bound a decoder's time and memory by the length of the
 * block, whatever a payload claims.
 */
public final class PayloadLimits {
  /** The deepest nesting of lists. */
  public static final int MAX_DEPTH = 32;

  /** A reference reaches fewer than this many lists back. A power of two, to index a ring. */
  public static final int REACH = 4096;

  /** The most parts of a frame of {@code columns}. */
  public static final int MAX_PARTS = 4096;

  /** The most lists whose lengths one list may add up. */
  public static final int MAX_MEASURED = 64;

  /** A list of tokens is coded in groups of this many. */
  public static final int TOKEN_GROUP = 1 << 16;

  /** A text of up to this many bytes is stored in its cell, and takes no room in the heap. */
  public static final int SHORT_TEXT = 7;

  /** The most digits of a hex number: as many as a long holds. */
  public static final int MAX_HEX_DIGITS = 16;

  /** The cells, and the bytes of text, that a block gets on top of its share by length. */
  private static final int BLOCK_ALLOWANCE = 1 << 16;

  // A frame may use FRAME_FACTOR cells or text bytes for each of its bytes, plus FRAME_ALLOWANCE.
  private static final int FRAME_FACTOR = 8;
  private static final int FRAME_ALLOWANCE = 256;

  // A model may have a counter for every 8 bytes of the block, but that limit is at least 2^18 and
  // at most 2^22. It may also have no more than about 2^7 counters for each value of its list.
  private static final int BYTES_PER_COUNTER_LOG = 3;
  private static final int SMALL_BLOCK_COUNTER_BITS = 18;
  private static final int MAX_COUNTER_BITS = 22;
  private static final int COUNTERS_PER_VALUE_LOG = 7;

  /** Longer blocks get the limits of this length, so that every index fits in an int. */
  private static final int MAX_COUNTED_LENGTH = 1 << 28;

  private PayloadLimits() {}

  /** Returns the most cells that a payload may ask for. A cell holds one value of one list. */
  public static int cells(int blockLength) {
    return inFrame(counted(blockLength) / 2 + BLOCK_ALLOWANCE, blockLength);
  }

  /** Returns the most bytes of pooled and built text that a payload may ask for. */
  public static int textBytes(int blockLength) {
    return inFrame(counted(blockLength) / 2 * 3 + BLOCK_ALLOWANCE, blockLength);
  }

  /** Returns how many of the cells or text bytes that a payload asked for one frame may use. */
  public static int inFrame(int asked, int frameLength) {
    return (int) Math.min(asked, (long) FRAME_FACTOR * frameLength + FRAME_ALLOWANCE);
  }

  /** Returns the log2 of the most counters that a modelled list may ask for. */
  public static int counterBits(int blockLength, int count) {
    return Math.min(
        Math.min(
            MAX_COUNTER_BITS,
            Math.max(
                SMALL_BLOCK_COUNTER_BITS,
                bits(Math.max(0, blockLength - 1)) - BYTES_PER_COUNTER_LOG)),
        bits(count) + COUNTERS_PER_VALUE_LOG);
  }

  /** Returns how many bits a number has, read as unsigned, without its leading zeros. */
  public static int bits(long value) {
    return Long.SIZE - BitCounts.leadingZeros(value);
  }

  /** Returns how many bytes it takes to hold a number of bits. */
  public static long bytesFor(long bits) {
    return (bits + (Byte.SIZE - 1)) / Byte.SIZE;
  }

  private static int counted(int blockLength) {
    return Math.min(blockLength, MAX_COUNTED_LENGTH);
  }
}
