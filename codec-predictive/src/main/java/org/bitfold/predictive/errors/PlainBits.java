package org.bitfold.predictive.errors;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Words;
import org.bitfold.predictive.predict.Plane;

/**
 * Holds the plain bits of a plane's errors until the tokens are written. To save memory they
 * overwrite the plane's samples. They always fit, since an error has at most 32 plain bits.
 */
public final class PlainBits {
  private final int[] words;
  private final int start;
  private int end;
  private long pending;
  private int pendingBits;

  PlainBits(Plane spent) {
    words = spent.samples();
    start = spent.start();
    end = start;
  }

  /** Adds the low {@code count} bits of a value, 0 to 32, lowest first. */
  void add(int value, int count) {
    pending |= (value & ((1L << count) - 1)) << pendingBits;
    pendingBits += count;
    if (pendingBits >= Integer.SIZE) {
      words[end++] = (int) pending;
      pending >>>= Integer.SIZE;
      pendingBits -= Integer.SIZE;
    }
  }

  /** Returns how many bytes {@link #writeTo} writes. */
  public long size() {
    return (long) Integer.BYTES * (end - start) + (pendingBits + 7) / 8;
  }

  /** Writes the bits, padded with zeros to a whole byte. */
  public void writeTo(Sink out) throws IOException {
    int length = Math.multiplyExact(Integer.BYTES, end - start);
    byte[] target = out.reserve(length);
    for (int i = start, at = out.position(); i < end; i++, at += Integer.BYTES) {
      Words.putInt(target, at, words[i]);
    }
    out.advance(length);
    for (int bit = 0; bit < pendingBits; bit += 8) {
      out.writeByte((int) (pending >>> bit));
    }
  }
}
