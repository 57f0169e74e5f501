package org.bitfold.internal.entropy;

import java.io.IOException;

/**
 * Either end of the range coder. A model that is written against this is the same code on both
 * sides, so the two cannot drift apart.
 */
public interface BitCoder {
  /** Probabilities are fractions of this, and never 0 or all of it. */
  int CERTAIN = 1 << 16;

  /** The most bits that a point may have. */
  int MAX_POINT_BITS = 16;

  /** Writes {@code bit}, or reads one in its place, and returns it. */
  int code(int bit, int probabilityOfOne) throws IOException;

  /**
   * Starts a symbol of more than two values, by dividing the interval into 2^bits points. A reader
   * returns the point that was written, and a writer -1. {@link #keep} must follow.
   */
  int divide(int bits) throws IOException;

  /** Ends a symbol, by keeping the points that stand for it. */
  void keep(int first, int count) throws IOException;

  /**
   * Writes the low bits of a number, all of whose values are equally likely, or reads as many.
   * Returns them. Takes 0 to 31 bits.
   */
  default int codePlain(int number, int bits) throws IOException {
    int coded = 0;
    for (int left = bits; left > 0; ) {
      int step = Math.min(left, MAX_POINT_BITS);
      left -= step;
      int point = divide(step);
      point = point >= 0 ? point : (number >>> left) & ((1 << step) - 1);
      keep(point, 1);
      coded = (coded << step) | point;
    }
    return coded;
  }
}
