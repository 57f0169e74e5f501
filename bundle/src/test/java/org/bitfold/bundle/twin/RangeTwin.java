package org.bitfold.bundle.twin;

import static org.bitfold.bundle.twin.InvalidDataException.rejectIf;

/** Range-coded bits. Takes bytes only as needed, so that spare ones are left in the cursor. */
final class RangeTwin {
  private final Cursor in;
  private long range = 1L << 56;
  private long value;
  private int imagined;

  RangeTwin(Cursor in) {
    this.in = in;
    shiftIn(7);
  }

  /** Decodes a bit whose probability of being 1 is p / 65,536. */
  int bit(int p) {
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
    if (range < (1L << 32)) {
      range <<= 24;
      shiftIn(3);
    }
    return bit;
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
