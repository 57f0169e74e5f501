package org.bitfold.mixing;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.internal.entropy.BitCoder;

/**
 * The yes-or-no decisions that spell a byte. Each asks whether the byte is at least some value.
 *
 * <p>In the even tree, the answers are the byte's eight bits. A tree that is fitted to a block
 * splits the <i>occurrences</i> in half instead, so English takes about five decisions a byte.
 * Every decision costs the same time, whatever it costs in bits.
 */
final class ByteTree {
  /** The decisions are numbered below this, from 0 at the root. A greater node is a leaf. */
  static final int DECISIONS = 255;

  static final int MEMORY = 4096;

  /** This bounds the time that a payload can ask for. */
  private static final int MAX_DEPTH = 16;

  /** Fewer bytes than this do not repay the description of a fitted tree. */
  private static final int MIN_TO_FIT = 128 << 10;

  /** An occurrence weighs this many times as much as a value does merely by existing. */
  private static final int OCCURRENCE_WEIGHT = 16;

  private final int[] thresholds = new int[DECISIONS];
  private final int[] children = new int[2 * DECISIONS];
  private final BitCoder coder;
  private final int[] counts;
  private final boolean fitted;
  private int size;

  /** Writes the tree for bytes with these counts, or reads a tree and ignores the counts. */
  ByteTree(BitCoder coder, int[] counts) throws IOException {
    this.coder = coder;
    this.counts = counts;
    fitted = coder.codePlain(sum(0, 256) >= MIN_TO_FIT ? 1 : 0, 1) == 1;
    grow(0, 256, MAX_DEPTH);
  }

  /**
   * Returns 1 if a value is at least the decision's threshold, and otherwise 0, without a branch.
   */
  int answer(int decision, int value) {
    return (thresholds[decision] - 1 - value) >>> (Integer.SIZE - 1);
  }

  int child(int decision, int answer) {
    return children[2 * decision + answer];
  }

  /** Returns the node for the values from {@code low} to before {@code high}. */
  private int grow(int low, int high, int depthLeft) throws IOException {
    if (high - low == 1) {
      return DECISIONS + low;
    }
    int decision = size++;
    int threshold = fitted ? codeThreshold(low, high, 1 << (depthLeft - 1)) : (low + high) / 2;
    thresholds[decision] = threshold;
    children[2 * decision] = grow(low, threshold, depthLeft - 1);
    children[2 * decision + 1] = grow(threshold, high, depthLeft - 1);
    return decision;
  }

  private int codeThreshold(int low, int high, int mostInAChild) throws IOException {
    int least = Math.max(low + 1, high - mostInAChild);
    int most = Math.min(high - 1, low + mostInAChild);
    int bits = BinaryDigits.of(most - least);
    int wanted = Math.max(least, Math.min(most, median(low, high)));
    int threshold = least + coder.codePlain(wanted - least, bits);
    if (threshold > most) {
      throw new CorruptDataException(
          "a decision's threshold is " + threshold + ", expected at most " + most);
    }
    return threshold;
  }

  /** Returns the threshold that parts the occurrences most evenly. */
  private int median(int low, int high) {
    long total = weight(low, high);
    long below = weight(low, low + 1);
    int threshold = low + 1;
    while (threshold < high - 1 && 2 * below + weight(threshold, threshold + 1) < total) {
      below += weight(threshold, ++threshold);
    }
    return threshold;
  }

  /** Values that never occur weigh a little, which keeps their part of the tree shallow. */
  private long weight(int low, int high) {
    return OCCURRENCE_WEIGHT * sum(low, high) + high - low;
  }

  private long sum(int low, int high) {
    long sum = 0;
    for (int value = low; value < high; value++) {
      sum += counts[value];
    }
    return sum;
  }
}
