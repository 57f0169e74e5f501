package org.bitfold.internal.records.read;

import org.bitfold.codec.Words;
import org.bitfold.internal.records.format.Decimal;
import org.bitfold.internal.records.format.Lanes;

/** Prints decimal digits eight at a time. */
final class Digits {
  static final long ZEROS = '0' * Lanes.ONES;
  static final int EIGHT_DIGITS = 100_000_000;

  private Digits() {}

  /**
   * Returns the eight digits of a number, one a byte, the first lowest. It halves them three times,
   * and divides all parts at once by multiplying with 2^20 / 100 and 2^10 / 10, rounded up.
   */
  static long ofEight(int value) {
    int high = value / 10_000;
    long fours = high | ((long) (value - 10_000 * high) << 32);
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
    long twos = hundreds | ((fours - 100 * hundreds) << 16);
    long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
    return tens | ((twos - 10 * tens) << 8);
  }

  /** Returns how many digits a number has. Zero has none. */
  static int count(long value) {
    // 1233 / 4096 is just under log10(2), so this is right or one short.
    int guess = ((Long.SIZE - Long.numberOfLeadingZeros(value)) * 1233) >>> 12;
    return guess + (int) ((Decimal.powerOfTen(guess) - 1 - value) >>> 63);
  }

  /**
   * Prints a number with so many digits, and returns where it ends. Seven bytes after may change.
   */
  static int print(long value, int count, byte[] target, int at) {
    if (count <= Long.BYTES) {
      Words.putLong(target, at, (ofEight((int) value) | ZEROS) >>> (8 * (Long.BYTES - count)));
      return at + count;
    }
    long high = value / EIGHT_DIGITS;
    int rest = count - Long.BYTES;
    if (rest > Long.BYTES) {
      long highest = high / EIGHT_DIGITS;
      Words.putLong(target, at, (ofEight((int) highest) | ZEROS) >>> (8 * (2 * Long.BYTES - rest)));
      Words.putLong(
          target, at + rest - Long.BYTES, ofEight((int) (high - highest * EIGHT_DIGITS)) | ZEROS);
    } else {
      Words.putLong(target, at, (ofEight((int) high) | ZEROS) >>> (8 * (Long.BYTES - rest)));
    }
    Words.putLong(target, at + rest, ofEight((int) (value - high * EIGHT_DIGITS)) | ZEROS);
    return at + count;
  }
}
