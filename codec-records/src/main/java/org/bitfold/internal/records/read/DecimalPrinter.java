package org.bitfold.internal.records.read;

import org.bitfold.CorruptDataException;
import org.bitfold.internal.records.format.Decimal;
import org.bitfold.internal.records.format.Longs;

/** The tuned loop that prints a list of numbers as a {@link Decimal} says. */
final class DecimalPrinter {
  static final int TABLE_SIZE = 4096;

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

  /** Replaces each number by its text. Where few numbers are possible, each is printed once. */
  void print(Longs list) throws CorruptDataException {
    int shortLimit =
        scale + minInteger < Long.BYTES && scale + minInteger > 0 ? Digits.EIGHT_DIGITS : 0;
    long first = list.get(0);
    // Bounds on the distance to either side of the first number. An or is quicker than a maximum.
    long above = 0;
    long below = 0;
    for (int i = 0; i < list.count(); i++) {
      long distance = list.get(i) - first;
      above |= distance & ~(distance >> 63);
      below |= ~distance & (distance >> 63);
    }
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

  /** Does nothing and returns false unless all texts are short. */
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
   * Returns a {@link ShortText}, or 0 if the text is too long for one. It takes no other branch.
   */
  private long inWord(int value) {
    long digits = Digits.ofEight(Math.abs(value));
    int integerBytes = Long.BYTES - scale;
    // A bit in the first digit that must be shown stops each count of zeros.
    long integerStop = 1L << (8 * (integerBytes - minInteger));
    int leading = Long.numberOfTrailingZeros(digits | integerStop) >>> 3;
    int length = integerBytes - leading;
    long word = (digits | Digits.ZEROS) >>> (8 * leading);
    if (scale > 0) {
      long fractionStop = 1L << (8 * (integerBytes + minFraction) - 1);
      int fraction = scale - (Long.numberOfLeadingZeros(digits | fractionStop) >>> 3);
      long integerMask = ~(-1L << (8 * length));
      word = (word & integerMask) | ((long) point << (8 * length)) | ((word & ~integerMask) << 8);
      length += fraction + (-fraction >>> 31);
    }
    int negative = value >>> 31;
    word = (word << (8 * negative)) | ('-' & -negative);
    length += negative;
    return length <= ShortText.MAX_LENGTH ? ShortText.of(word, length) : 0;
  }

  /** Prints into the heap's slack before it knows whether the text fits. */
  private long inHeap(long value) throws CorruptDataException {
    if (value == Long.MIN_VALUE) {
      throw new CorruptDataException("a decimal is " + value + ", expected one more at least");
    }
    byte[] bytes = heap.bytes();
    int at = heap.top();
    bytes[at] = '-';
    at += (int) (value >>> 63);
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
    return heap.builtUntil(at);
  }
}
