package org.bitfold.entropy;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.RangeDecoder;

/**
 * Reads the bits that an {@link ArithmeticEncoder} wrote. The number of bits is not stored, so the
 * caller must know when to stop. After the last bit, the source stands just past the encoder's
 * ending. Read nothing else from it before then.
 *
 * <p>Damaged bytes usually give wrong bits and no exception; the container's checksum catches
 * those. A decoder is not safe for use by several threads at once.
 */
public final class ArithmeticDecoder {
  private final RangeDecoder coder;

  /**
   * Creates a decoder that starts at the source's position.
   *
   * @throws CorruptDataException if the source is too short
   */
  public ArithmeticDecoder(Source payload) throws CorruptDataException {
    coder = new RangeDecoder(payload);
  }

  /**
   * Reads a bit with the probability that the model has for a context, and returns 0 or 1. The
   * model then learns the bit.
   *
   * @throws CorruptDataException if the source ends early
   * @throws IndexOutOfBoundsException if the model has no such context
   */
  public int decode(BitModel model, int context) throws CorruptDataException {
    int bit = coder.code(0, model.scaledProbability(context));
    model.learn(context, bit);
    return bit;
  }
}
