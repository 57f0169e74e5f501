package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;

/** The terms that the section on {@code records} defines. */
final class RecordsTerms {
  static final long K = 0x9E3779B97F4A7C15L;

  /** Turns an unsigned code into a number. */
  record Scale(long base, long step, boolean folded) {
    static Scale read(Cursor in) {
      long base = signed(in);
      long step = in.varint();
      rejectIf(step < 1, "a scale's step is 0");
      return new Scale(base, step, u8(in, 0, 1, "a scale's flag") == 1);
    }

    long number(long code) {
      return base + step * (folded ? unfold(code) : code);
    }
  }

  private RecordsTerms() {}

  static int bits(long x) {
    return 64 - Long.numberOfLeadingZeros(x);
  }

  static long powerOfTen(int exponent) {
    return exponent == 0 ? 1 : 10 * powerOfTen(exponent - 1);
  }

  static int u8(Cursor in, int min, int max, String what) {
    return within(in.u8(), min, max, what);
  }

  static int within(long value, int min, int max, String what) {
    if (value < min || value > max) {
      throw new InvalidDataException(what + " is out of range");
    }
    return (int) value;
  }

  static long signed(Cursor in) {
    long folded = 0;
    for (int i = 0; i < 10; i++) {
      folded |= in.wideBits(7) << (7 * i);
      if (in.bit() == 0) {
        return unfold(folded);
      }
    }
    throw new InvalidDataException("a signed has more than 10 bytes");
  }

  private static long unfold(long folded) {
    return (folded & 1) == 0 ? folded >>> 1 : -(folded >>> 1) - 1;
  }
}
