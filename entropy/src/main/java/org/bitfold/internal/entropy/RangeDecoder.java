package org.bitfold.internal.entropy;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/** Follows a {@link RangeEncoder}'s interval, by which part of it holds the fraction read. */
public final class RangeDecoder implements BitCoder {
  private final Source in;
  private int zerosLeft = RangeEncoder.WINDOW_BYTES - RangeEncoder.STEP_BYTES;
  private long range = RangeEncoder.FULL;

  /** The fraction, less the interval's low end. */
  private long value;

  /** Takes the rest of a source. */
  public RangeDecoder(Source in) throws CorruptDataException {
    this.in = in;
    read(RangeEncoder.WINDOW_BYTES);
  }

  @Override
  public int code(int ignored, int probabilityOfOne) throws CorruptDataException {
    long zeroShare = (range >>> 16) * (CERTAIN - probabilityOfOne);
    long isOne = (zeroShare - 1 - value) >> 63;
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
    range <<= 8 * RangeEncoder.STEP_BYTES;
    read(RangeEncoder.STEP_BYTES);
  }

  private void read(int count) throws CorruptDataException {
    for (int i = 0; i < count; i++) {
      value = (value << 8) | (in.hasRemaining() || zerosLeft-- == 0 ? in.readByte() : 0);
    }
  }
}
