package org.bitfold.internal.records.read;

import org.bitfold.CorruptDataException;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.records.format.Decimal;
import org.bitfold.internal.records.format.Digits;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;

/** Prints a list of numbers in a {@link Decimal} format. */
final class DecimalPrinter {
  /** The most numbers that are printed in advance. A power of two, so a mask bounds an index. */
  static final int TABLE_SIZE = 4096;

  /** The longest text: a sign, the 19 digits of a long, a point and the longest fraction. */
  private static final int MAX_LENGTH = 1 + (Decimal.MAX_DIGITS + 1) + 1 + Decimal.MAX_DIGITS;

  private final Heap heap;
  private final long[] table;
  private final int scale;
  private final int minFraction;
  private final int minInteger;
  private final int point;

  DecimalPrinter(Decimal format, Heap heap, long[] table) {
    this.heap = heap;
    this.table = table;
    scale = format.scale();
    minFraction = format.minFraction();
    minInteger = format.minInteger();
    point = format.point() & 0xFF;
  }

  /**
   * Replaces each number by its text. If the numbers lie in a narrow range, each number of that
   * range is printed once, into a table.
   */
  void print(Longs list) throws CorruptDataException {
    // inHeap prints before it checks the length, so the slack must hold a text and its overrun.
    assert heap.hasSlack(MAX_LENGTH + Digits.OVERRUN);
    // inWord handles numbers below this magnitude. It is 0 if the format does not suit inWord.
    int shortLimit =
        scale + minInteger < Long.BYTES && scale + minInteger > 0 ? Digits.EIGHT_DIGITS : 0;
    long first = list.get(0);
    // Upper bounds on the distances above and below the first number. An OR of values is at least
    // their maximum, and quicker to find. `below` collects each distance minus one.
    long above = 0;
    long below = 0;
    for (int i = 0; i < list.count(); i++) {
      long distance = list.get(i) - first;
      above |= distance & ~Branchless.maskIfNegative(distance);
      below |= ~distance & Branchless.maskIfNegative(distance);
    }
    // The table is used only if the list has at least two values for each of its entries.
    long limit = Math.min(table.length, list.count() / 2);
    boolean few =
        above < limit
            && below < limit - above - 2
            && first > -shortLimit / 2
            && first < shortLimit / 2;
    if (!few || !printFromTable(list, (int) (first - below - 1), (int) (above + below + 2))) {
      printEach(list, shortLimit);
    }
  }

  /** Returns false, and leaves the list unchanged, unless every text is a {@link ShortText}. */
  private boolean printFromTable(Longs list, int least, int size) {
    for (int i = 0; i < size; i++) {
      table[i] = inWord(least + i);
      if (!ShortText.is(table[i])) {
        return false;
      }
    }
    for (int i = 0; i < list.count(); i++) {
      list.set(i, table[((int) list.get(i) - least) & (TABLE_SIZE - 1)]);
    }
    return true;
  }

  private void printEach(Longs list, int bound) throws CorruptDataException {
    for (int i = 0; i < list.count(); i++) {
      long value = list.get(i);
      long text = value > -bound && value < bound ? inWord((int) value) : 0;
      list.set(i, ShortText.is(text) ? text : inHeap(value));
    }
  }

  /**
   * Prints a number of up to eight digits within one long, with no branch on its digits. Returns a
   * {@link ShortText}, or 0 if the text is too long for one. For -1250 at scale 3, with the lowest
   * byte on the left:
   *
   * <pre>
   * eight digits             0 0 0 0 1 2 5 0
   * without leading zeros    1 2 5 0
   * with the point           1 . 2 5 0
   * with the sign            - 1 . 2 5 0
   * cut to its length        - 1 . 2 5
   * </pre>
   */
  private long inWord(int value) {
    long digits = Digits.ofEight(Math.abs(value));
    int integerBytes = Long.BYTES - scale;
    // The stop bits lie in the outermost digits that must be shown, so that zeros are counted only
    // up to there.
    long integerStop = 1L << (Byte.SIZE * (integerBytes - minInteger));
    int leading = Lanes.first(digits | integerStop);
    int length = integerBytes - leading;
    long word = (digits | Digits.ZEROS) >>> (Byte.SIZE * leading);
    if (scale > 0) {
      long fractionStop = 1L << (Byte.SIZE * (integerBytes + minFraction) - 1);
      int fraction = scale - Lanes.zerosAtEnd(digits | fractionStop);
      long integerMask = Lanes.firstBytes(length);
      word =
          (word & integerMask)
              | ((long) point << (Byte.SIZE * length))
              | ((word & ~integerMask) << Byte.SIZE);
      // The point counts only if a digit follows it.
      length += fraction + Branchless.oneIfNegative(-fraction);
    }
    int negative = Branchless.oneIfNegative(value);
    word = (word << (Byte.SIZE * negative)) | ('-' & -negative);
    length += negative;
    return length <= ShortText.MAX_LENGTH ? ShortText.of(word, length) : 0;
  }

  /** Prints any number at the top of the heap. The text may reach into the heap's slack. */
  private long inHeap(long value) throws CorruptDataException {
    if (value == Long.MIN_VALUE) {
      throw new CorruptDataException("a decimal is " + value + ", expected one more at least");
    }
    byte[] bytes = heap.bytes();
    int at = heap.top();
    // The first digit overwrites the sign unless the number is negative.
    bytes[at] = '-';
    at += Branchless.oneIfNegative(value);
    long magnitude = Math.abs(value);
    long integer = scale == 0 ? magnitude : magnitude / Decimal.powerOfTen(scale);
    at = Digits.print(integer, Math.max(minInteger, Digits.count(integer)), bytes, at);
    if (scale > 0) {
      int pointAt = at;
      bytes[pointAt] = (byte) point;
      at = Digits.print(magnitude - integer * Decimal.powerOfTen(scale), scale, bytes, at + 1);
      while (at > pointAt + 1 + minFraction && bytes[at - 1] == '0') {
        at--;
      }
      at = at == pointAt + 1 ? pointAt : at;
    }
    assert at - heap.top() <= MAX_LENGTH;
    return heap.builtUntil(at);
  }
}
