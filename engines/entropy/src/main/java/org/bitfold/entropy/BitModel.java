package org.bitfold.entropy;

import java.util.Arrays;
import org.bitfold.internal.entropy.BitCoder;

/**
 * Adaptive probabilities for bits, one for each context. A context is a number that you compute
 * from what both sides already know, such as the previous bits. Each context learns from its own
 * bits.
 *
 * <p>A probability starts at 1/2. The first bit moves it half of the way towards that bit, the
 * second a third of the way, and so on, until each bit moves it by 1/64. So it learns quickly at
 * first, and then follows slow changes. After the bits 1, 1, 0 it is 3/4, 5/6 and 5/8.
 *
 * <p>The encoder and the decoder each need a model of their own. Both must start a block with a new
 * or {@linkplain #reset reset} model, and use the same contexts in the same order.
 *
 * <p>A model is not safe for use by several threads at once. It holds 3 bytes for each context.
 */
public final class BitModel {
  private static final byte FIRST_DIVISOR = 2;
  private static final byte LAST_DIVISOR = 64;

  /** The probability of a 1, as a fraction of {@link BitCoder#CERTAIN}. */
  private final char[] probabilities;

  private final byte[] divisors;

  /**
   * Creates a model whose contexts are numbered from 0 to {@code contexts - 1}.
   *
   * @throws IllegalArgumentException if {@code contexts} is less than 1
   */
  public BitModel(int contexts) {
    if (contexts < 1) {
      throw new IllegalArgumentException("a model needs at least 1 context, not " + contexts);
    }
    probabilities = new char[contexts];
    divisors = new byte[contexts];
    reset();
  }

  /** Forgets all that was learned. */
  public void reset() {
    Arrays.fill(probabilities, (char) (BitCoder.CERTAIN / 2));
    Arrays.fill(divisors, FIRST_DIVISOR);
  }

  /**
   * Returns the probability that the next bit in a context is 1. It is above 0 and below 1.
   *
   * @throws IndexOutOfBoundsException if the model has no such context
   */
  public double probabilityOfOne(int context) {
    return (double) scaledProbability(context) / BitCoder.CERTAIN;
  }

  int scaledProbability(int context) {
    if (context < 0 || context >= probabilities.length) {
      throw new IndexOutOfBoundsException(
          "the context is " + context + ", expected 0 to " + (probabilities.length - 1));
    }
    return probabilities[context];
  }

  void learn(int context, int bit) {
    // The division rounds towards zero, so a probability never reaches 0 or 1.
    int step = (bit * BitCoder.CERTAIN - probabilities[context]) / divisors[context];
    probabilities[context] = (char) (probabilities[context] + step);
    if (divisors[context] < LAST_DIVISOR) {
      divisors[context]++;
    }
  }
}
