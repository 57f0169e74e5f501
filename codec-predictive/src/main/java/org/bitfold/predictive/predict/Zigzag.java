package org.bitfold.predictive.predict;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/**
 * Maps 0, -1, 1, -2, 2 to 0, 1, 2, 3, 4, so that small errors of either sign are small numbers.
 *
 * <pre>
 * bits 31..1                                     0
 *      the value, inverted if it is negative     sign
 * </pre>
 */
public final class Zigzag {
  /** The most bytes that {@link #write} takes. */
  static final int MAX_BYTES = 5;

  private Zigzag() {}

  public static int fold(int value) {
    return (value << 1) ^ (value >> 31);
  }

  public static int unfold(int folded) {
    return (folded >>> 1) ^ -(folded & 1);
  }

  /** Returns the number of binary digits in an error's magnitude, as an estimate of its cost. */
  public static int bits(int error) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(error));
  }

  public static void write(int value, Sink out) throws IOException {
    out.writeVarint(Integer.toUnsignedLong(fold(value)));
  }

  public static int read(Source in) throws CorruptDataException {
    return unfold((int) in.readVarint());
  }
}
