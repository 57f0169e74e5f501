package org.bitfold.predictive.predict;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.Zigzag;

/** Stores a signed integer as the varint of its {@link Zigzag} form, and estimates its cost. */
public final class Signed {
  /** The most bytes that {@link #write} takes. */
  static final int MAX_BYTES = 5;

  private Signed() {}

  /** Returns the number of binary digits in an error's magnitude, as an estimate of its cost. */
  public static int bits(int error) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(error));
  }

  static void write(int value, Sink out) throws IOException {
    out.writeVarint(Integer.toUnsignedLong(Zigzag.fold(value)));
  }

  static int read(Source in) throws CorruptDataException {
    return Zigzag.unfold((int) in.readVarint());
  }
}
