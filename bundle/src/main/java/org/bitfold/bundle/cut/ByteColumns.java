package org.bitfold.bundle.cut;

import java.util.Arrays;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.Log2;

/**
 * A rough estimate of the compressed size of a sample of an array, far quicker than coding it. Each
 * byte offset in a record is a column, which costs the entropy of its values or of their
 * differences, whichever is less.
 *
 * @param apart the sample's size in bytes, with a code for each column
 * @param together its size with one code for all
 */
record ByteColumns(double apart, double together) {
  /**
   * If separate codes leave more than this share of what one code does, the stride is of no use.
   */
  private static final double NO_GAIN = 0.9;

  /**
   * A sample's entropy falls short of the true one by about this many bits for each distinct value.
   */
  private static final double VALUE_BIAS = 0.72;

  static ByteColumns of(Source sample, int stride) {
    int[] all = new int[256];
    int[] values = new int[256];
    int[] changes = new int[256];
    double apart = 0;
    for (int column = 0; column < stride; column++) {
      Arrays.fill(values, 0);
      Arrays.fill(changes, 0);
      count(sample.array(), sample.position() + column, sample.limit(), stride, values, changes);
      apart += Math.min(size(values), size(changes));
      for (int value = 0; value < all.length; value++) {
        all[value] += values[value];
      }
    }
    return new ByteColumns(apart, size(all));
  }

  private static void count(
      byte[] bytes, int from, int to, int stride, int[] values, int[] changes) {
    for (int at = from + stride; at < to; at += stride) {
      values[bytes[at] & 0xFF]++;
      changes[(bytes[at] - bytes[at - stride]) & 0xFF]++;
    }
  }

  private static double size(int[] counts) {
    int distinct = 0;
    for (int count : counts) {
      distinct += Integer.signum(count);
    }
    return (Log2.totalBits(counts) + VALUE_BIAS * distinct) / Byte.SIZE;
  }

  /** Returns whether the stride tells next to nothing about a byte. */
  boolean areAlike() {
    return apart > NO_GAIN * together;
  }
}
