package org.bitfold.mixing;

import java.util.Arrays;
import org.bitfold.codec.Words;

/**
 * The hash table in which all models keep their {@link BitHistory bit histories}.
 *
 * <p>A slot serves one context for four decisions in a row, so that those cost one cache miss:
 *
 * <pre>
 * | check | the 1st decision | the 2nd, after 0 or 1 | the 3rd: 4 cases | the 4th: 8 cases |
 *   byte 0  byte 1             bytes 2 and 3           bytes 4 to 7       bytes 8 to 15
 * </pre>
 *
 * <p>The top bits of a hash choose the slot, and its bits 39..32 are the check.
 */
final class Histories {
  static final int SLOT_SIZE = 16;

  private static final int MIN_BITS = 12;
  private static final int MAX_BITS = 22;

  private byte[] bytes = {};
  private int shift;

  static int memory(int blockLength) {
    return SLOT_SIZE << bits(blockLength);
  }

  private static int bits(int blockLength) {
    return BinaryDigits.ofTableIndex(blockLength, MIN_BITS, MAX_BITS);
  }

  void reset(int blockLength) {
    shift = Long.SIZE - bits(blockLength);
    if (bytes.length < memory(blockLength)) {
      // Lets go of the old array first, so that the heap need not hold both.
      bytes = new byte[0];
      bytes = new byte[memory(blockLength)];
    } else {
      Arrays.fill(bytes, 0, memory(blockLength), (byte) 0);
    }
  }

  /** Returns the index of a hash's first slot. Its second is the other one of the aligned pair. */
  int home(long hash) {
    return (int) (hash >>> shift) * SLOT_SIZE;
  }

  /** Returns the index of a hash's slot, or -1 if it has none. */
  int find(long hash) {
    int home = home(hash);
    if (bytes[home] == check(hash)) {
      return home;
    }
    return bytes[home ^ SLOT_SIZE] == check(hash) ? home ^ SLOT_SIZE : -1;
  }

  /** Gives a hash the less used of its two slots, emptied. */
  int claim(long hash) {
    int home = home(hash);
    int other = home ^ SLOT_SIZE;
    int slot =
        BitHistory.length(bytes[other + 1]) < BitHistory.length(bytes[home + 1]) ? other : home;
    Words.putLong(bytes, slot, check(hash) & 0xFFL);
    Words.putLong(bytes, slot + Long.BYTES, 0);
    return slot;
  }

  int state(int index) {
    return bytes[index] & 0xFF;
  }

  void setState(int index, byte state) {
    bytes[index] = state;
  }

  private static byte check(long hash) {
    return (byte) (hash >>> Integer.SIZE);
  }
}
