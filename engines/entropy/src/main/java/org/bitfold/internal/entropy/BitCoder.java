package org.bitfold.internal.entropy;

import java.io.IOException;

/**
 * The range encoder or the range decoder. A model that is written against this interface runs the
 * same code in both directions, so the two cannot drift apart.
 */
public interface BitCoder {
  /** The precision of a probability. */
  int PROBABILITY_BITS = 16;

  /**
   * The probability 1. A probability that is passed to a coder lies strictly between 0 and this.
   */
  int CERTAIN = 1 << PROBABILITY_BITS;

  /** The largest argument of {@link #divide}. */
  int MAX_POINT_BITS = 16;

  /**
   * An encoder writes {@code bit} and returns it. A decoder ignores it, and returns the bit read.
   */
  int code(int bit, int probabilityOfOne) throws IOException;

  /**
   * Starts a symbol of more than two values, by dividing the interval into 2^bits equal parts,
   * called points. A decoder returns the point that holds the coded value, and an encoder returns
   * -1. A call of {@link #keep} must follow.
   */
  int divide(int bits) throws IOException;

  /** Ends a symbol, by narrowing the interval to the {@code count} points that stand for it. */
  void keep(int first, int count) throws IOException;

  /**
   * Writes or reads the low 0 to 31 bits of a number, with all values equally likely, and returns
   * those bits.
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
