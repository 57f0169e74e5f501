package org.bitfold.internal.entropy;

import java.io.IOException;

/**
 * Either end of the range coder. A model that is written against this is the same code on both
 * sides, so the two cannot drift apart.
 */
public interface BitCoder {
  /** Probabilities are fractions of this, and never 0 or all of it. */
  int CERTAIN = 1 << 16;

  /** Writes {@code bit}, or reads one in its place, and returns it. */
  int code(int bit, int probabilityOfOne) throws IOException;
}
