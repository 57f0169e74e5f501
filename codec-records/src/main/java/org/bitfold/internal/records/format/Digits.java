package org.bitfold.internal.records.format;

import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.BitCounts;
import org.bitfold.internal.entropy.Branchless;

/** Prints decimal digits eight at a time. */
public final class Digits {
  /** An OR with this turns eight digit values into their ASCII characters. */
  public static final long ZEROS = '0' * Lanes.ONES;

  /** The least number that has more than eight digits. */
  public static final int EIGHT_DIGITS = 100_000_000;

  /** {@link #print} stores whole words, so it may change this many bytes after its digits. */
  public static final int OVERRUN = Long.BYTES;

  // x / 100 is (x * HUNDREDTH) >>> HUNDREDTH_SHIFT for x below 10,000. The quotient has 7 bits.
  private static final int HUNDREDTH_SHIFT = 20;
  private static final int HUNDREDTH = (1 << HUNDREDTH_SHIFT) / 100 + 1;
  private static final long HUNDREDS_MASK = 0x0000007F_0000007FL;

  // x / 10 is (x * TENTH) >>> TENTH_SHIFT for x below 100. The quotient has 4 bits.
  private static final int TENTH_SHIFT = 10;
  private static final int TENTH = (1 << TENTH_SHIFT) / 10 + 1;
  private static final long TENS_MASK = 0x000F_000F_000F_000FL;

  // LOG10_OF_2 / 2^LOG_SHIFT is just under log10(2), the decimal digits that one bit is worth.
  private static final int LOG10_OF_2 = 1233;
  private static final int LOG_SHIFT = 12;

  private Digits() {}

  /**
   * Returns the eight digits of a number, one in each byte, with the first digit in the lowest
   * byte. Each round splits all parts in two with one multiplication. For 12345678:
   *
   * <pre>
   *         63                            0
   * fours  |     5678      |     1234      |
   * twos   |  78   |  56   |  34   |  12   |
   * result | 8 | 7 | 6 | 5 | 4 | 3 | 2 | 1 |
   * </pre>
   */
  public static long ofEight(int value) {
    int high = value / 10_000;
    long fours = high | ((long) (value - 10_000 * high) << Integer.SIZE);
    long hundreds = ((fours * HUNDREDTH) >>> HUNDREDTH_SHIFT) & HUNDREDS_MASK;
    long twos = hundreds | ((fours - 100 * hundreds) << Short.SIZE);
    long tens = ((twos * TENTH) >>> TENTH_SHIFT) & TENS_MASK;
    return tens | ((twos - 10 * tens) << Byte.SIZE);
  }

  /** Returns how many digits a number has. Zero has none. */
  public static int count(long value) {
    // The guess is right or one too small.
    int guess = ((Long.SIZE - BitCounts.leadingZeros(value)) * LOG10_OF_2) >>> LOG_SHIFT;
    return guess + Branchless.oneIfNegative(Decimal.powerOfTen(guess) - 1 - value);
  }

  /**
   * Prints a number as {@code count} digits, and returns where they end. The target needs room for
   * {@link #OVERRUN} more bytes, because no store starts after that end.
   */
  public static int print(long value, int count, byte[] target, int at) {
    assert at + count + OVERRUN <= target.length;
    if (count <= Long.BYTES) {
      Words.putLong(
          target, at, (ofEight((int) value) | ZEROS) >>> (Byte.SIZE * (Long.BYTES - count)));
      return at + count;
    }
    long high = value / EIGHT_DIGITS;
    int rest = count - Long.BYTES;
    if (rest > Long.BYTES) {
      long highest = high / EIGHT_DIGITS;
      Words.putLong(
          target, at, (ofEight((int) highest) | ZEROS) >>> (Byte.SIZE * (2 * Long.BYTES - rest)));
      Words.putLong(
          target, at + rest - Long.BYTES, ofEight((int) (high - highest * EIGHT_DIGITS)) | ZEROS);
    } else {
      Words.putLong(
          target, at, (ofEight((int) high) | ZEROS) >>> (Byte.SIZE * (Long.BYTES - rest)));
    }
    Words.putLong(target, at + rest, ofEight((int) (value - high * EIGHT_DIGITS)) | ZEROS);
    return at + count;
  }
}
