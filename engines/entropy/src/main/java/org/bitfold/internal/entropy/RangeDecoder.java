package org.bitfold.internal.entropy;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/**
 * Decodes what a {@link RangeEncoder} wrote. It narrows the same interval, each time to the part
 * that holds the coded fraction.
 */
public final class RangeDecoder implements BitCoder {
  private final Source in;

  /** The encoder leaves out its last bytes, which are zeros. This many may still be supplied. */
  private int zerosLeft = RangeEncoder.WINDOW_BYTES - RangeEncoder.STEP_BYTES;

  private long range = RangeEncoder.FULL;

  /** The fraction, less the interval's low end. */
  private long value;

  /** Creates a decoder that reads all the remaining bytes of a source. */
  public RangeDecoder(Source in) throws CorruptDataException {
    this.in = in;
    read(RangeEncoder.WINDOW_BYTES);
  }

  @Override
  public int code(int ignored, int probabilityOfOne) throws CorruptDataException {
    long zeroShare = (range >>> PROBABILITY_BITS) * (CERTAIN - probabilityOfOne);
    // A 1 keeps the part above zeroShare, and a 0 the part below. The mask replaces a branch.
    long isOne = Branchless.maskIfNegative(zeroShare - 1 - value);
    value -= zeroShare & isOne;
    range = zeroShare + ((range - 2 * zeroShare) & isOne);
    if (range < RangeEncoder.NARROW) {
      shift();
    }
    return (int) -isOne;
  }

  @Override
  public int divide(int bits) throws CorruptDataException {
    range >>>= bits;
    long point = value / range;
    if (point >>> bits != 0) {
      throw new CorruptDataException("the range-coded value lies past the last symbol");
    }
    return (int) point;
  }

  @Override
  public void keep(int first, int count) throws CorruptDataException {
    value -= range * first;
    range *= count;
    if (range < RangeEncoder.NARROW) {
      shift();
    }
  }

  /** Returns the interval's width, in units of the last bit read. */
  public long range() {
    return range;
  }

  private void shift() throws CorruptDataException {
    range <<= Byte.SIZE * RangeEncoder.STEP_BYTES;
    read(RangeEncoder.STEP_BYTES);
  }

  private void read(int count) throws CorruptDataException {
    for (int i = 0; i < count; i++) {
      // Once the zeros are used up too, readByte() reports that the input is cut short.
      value = (value << Byte.SIZE) | (in.hasRemaining() || zerosLeft-- == 0 ? in.readByte() : 0);
    }
  }
}
