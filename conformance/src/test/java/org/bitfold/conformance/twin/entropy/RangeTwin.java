package org.bitfold.conformance.twin.entropy;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import org.bitfold.conformance.twin.Cursor;

/** Range-coded bits. Takes bytes only as needed, so that spare ones are left in the cursor. */
public final class RangeTwin {
  private final Cursor in;
  private long range = 1L << 56;
  private long value;
  private int imagined;

  public RangeTwin(Cursor in) {
    this.in = in;
    shiftIn(7);
  }

  /** Decodes a bit whose probability of being 1 is p / 65,536. */
  public int bit(int p) {
    if (p < 1 || p > 65_535) {
      throw new AssertionError("the page promises a p from 1 to 65,535, but gives " + p);
    }
    long z = (range >> 16) * (65_536 - p);
    int bit = value < z ? 0 : 1;
    if (bit == 0) {
      range = z;
    } else {
      value -= z;
      range -= z;
    }
    widen();
    return bit;
  }

  /** Decodes a symbol of 2^k points. Symbol s owns those from firsts[s] to before firsts[s + 1]. */
  public int symbol(int k, int[] firsts) {
    int point = point(k);
    int symbol = 0;
    while (point >= firsts[symbol + 1]) {
      symbol++;
    }
    narrow(k, firsts[symbol], firsts[symbol + 1] - firsts[symbol]);
    return symbol;
  }

  public int plain(int k) {
    if (k == 0) {
      return 0;
    }
    if (k > 16) {
      int highest = plain(16);
      return (highest << (k - 16)) + plain(k - 16);
    }
    int point = point(k);
    narrow(k, point, 1);
    return point;
  }

  private int point(int k) {
    long point = value / (range >> k);
    rejectIf(point >= (1L << k), "no symbol owns the point");
    return (int) point;
  }

  private void narrow(int k, int first, int count) {
    long u = range >> k;
    value -= u * first;
    range = u * count;
    widen();
  }

  private void widen() {
    if (range < (1L << 32)) {
      range <<= 24;
      shiftIn(3);
    }
  }

  private void shiftIn(int bytes) {
    for (int i = 0; i < bytes; i++) {
      value *= 256;
      if (in.atEnd()) {
        imagined++;
        rejectIf(imagined > 4, "range-coded bits end early");
      } else {
        value += in.u8();
      }
    }
  }
}
