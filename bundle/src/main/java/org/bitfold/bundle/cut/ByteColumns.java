package org.bitfold.bundle.cut;

import java.util.Arrays;
import org.bitfold.codec.Source;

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

  /** The value of the lowest exponent bit in a float's raw bits, above its 23 bits of fraction. */
  private static final double EXPONENT_UNIT = 0x1p23;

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
    int total = 0;
    double bits = 0;
    for (int count : counts) {
      total += count;
      bits += VALUE_BIAS * Integer.signum(count) - count * roughLog2(count);
    }
    return (bits + total * roughLog2(total)) / Byte.SIZE;
  }

  /**
   * A float's raw bits, read as a fixed-point number, are its log2 plus a bias, to within 0.09.
   * Subtracting the bits of 1 removes the bias.
   *
   * <pre>
   *  31  30      23 22       0
   * | 0 | exponent | fraction |
   * </pre>
   */
  private static double roughLog2(int value) {
    return (Float.floatToRawIntBits((float) value) - Float.floatToRawIntBits(1)) / EXPONENT_UNIT;
  }

  /** Returns whether the stride tells next to nothing about a byte. */
  boolean areAlike() {
    return apart > NO_GAIN * together;
  }
}
