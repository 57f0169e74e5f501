package org.bitfold.internal.entropy;

import java.io.IOException;
import org.bitfold.codec.Sink;

/**
 * Arithmetic coding in integers. The output is a fraction inside an interval, of which each bit
 * keeps a share as large as its probability: the lower part for a 0, the upper for a 1.
 *
 * <p>Only a window of seven bytes of the interval is held. When the width has shrunk by three
 * bytes, the top three bytes of the low end are written. A later addition may still carry into
 * those. The low end is laid out like this:
 *
 * <pre>
 *    56    55                     32 31                          0
 * | carry | the next bytes to write | moves up once they are out  |
 * </pre>
 */
public final class RangeEncoder implements BitCoder {
  public static final int WINDOW_BYTES = 7;
  static final int STEP_BYTES = 3;

  /** The width of the first interval. */
  static final long FULL = 1L << (Byte.SIZE * WINDOW_BYTES);

  /** Below this width, the window moves on. */
  static final long NARROW = FULL >>> (Byte.SIZE * STEP_BYTES);

  private final Sink out;
  private long low;
  private long range = FULL;

  public RangeEncoder(Sink out) {
    this.out = out;
  }

  @Override
  public int code(int bit, int probabilityOfOne) throws IOException {
    long zeroShare = (range >>> PROBABILITY_BITS) * (CERTAIN - probabilityOfOne);
    // A 1 keeps the part above zeroShare, and a 0 the part below. The mask -bit replaces a branch.
    low += zeroShare & -bit;
    range = zeroShare + ((range - 2 * zeroShare) & -bit);
    if (range < NARROW) {
      shift();
    }
    return bit;
  }

  @Override
  public int divide(int bits) {
    range >>>= bits;
    return -1;
  }

  @Override
  public void keep(int first, int count) throws IOException {
    low += range * first;
    range *= count;
    if (range < NARROW) {
      shift();
    }
  }

  /** Ends with a fraction in the interval whose last four bytes are zeros, and are left out. */
  public void finish() throws IOException {
    low += NARROW - 1;
    shift();
  }

  /** Returns the interval's low end past the bytes written, in units of the window's last bit. */
  public long low() {
    return low;
  }

  /** Returns the interval's width, in the same units. */
  public long range() {
    return range;
  }

  private void shift() throws IOException {
    byte[] bytes = out.reserve(STEP_BYTES);
    int at = out.position();
    if (low >= FULL) {
      // The whole fraction is under 1, so the carry stops within this coder's own bytes.
      int carried = at;
      do {
        bytes[--carried]++;
      } while (bytes[carried] == 0);
    }
    for (int i = 0; i < STEP_BYTES; i++) {
      bytes[at + i] = (byte) (low >>> (Byte.SIZE * (WINDOW_BYTES - 1 - i)));
    }
    out.advance(STEP_BYTES);
    low = (low & (NARROW - 1)) << (Byte.SIZE * STEP_BYTES);
    range <<= Byte.SIZE * STEP_BYTES;
  }
}
